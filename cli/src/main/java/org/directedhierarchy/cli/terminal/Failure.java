package org.directedhierarchy.cli.terminal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Ends a command with a message for the user, and an {@link Exit} code. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitCode;

    private Failure(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    /** The options do not go together. */
    public static Failure usage(String message) {
        return new Failure(Exit.USAGE, message);
    }

    /** A file cannot be read or written, or the network cannot be analysed. */
    public static Failure input(String message) {
        return new Failure(Exit.INPUT, message);
    }

    /** The fault is on one line of a file. */
    public static Failure atLine(int line, String message) {
        return input("line " + line + ": " + message);
    }

    /** The action, such as "read", failed on a file. */
    public static Failure cannot(String action, Path file, IOException cause) {
        return input("Cannot " + action + " " + file + ": " + reason(cause) + ".");
    }

    /** Neo4j cannot be reached or started. */
    public static Failure database(String message) {
        return new Failure(Exit.DATABASE, message);
    }

    public int exitCode() {
        return exitCode;
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return String.valueOf(cause instanceof FileSystemException named ? named.getReason() : cause.getMessage());
    }
}
