package org.directedhierarchy.cli.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOConsumer;
import org.directedhierarchy.cli.output.internal.StandardOutput;

/** Writes a draft beside a file and renames it, so that a failure leaves the old content whole. */
final class Replacement {
    private static final int MOST_LINKS = 40;
    private static final Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");

    private Replacement() {}

    static void write(Path path, IOConsumer<OutputStream> content) throws IOException {
        Path file = followed(path);
        Path folder = Objects.requireNonNull(file.getParent());
        if (DESCRIPTORS.matcher(folder.toString()).matches()) {
            writeToDescriptor(file, content);
        } else if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(folder))) {
            writeInPlace(file, content);
        } else {
            replace(file, folder.resolve(".hierarchy-" + UUID.randomUUID() + ".tmp"), content);
        }
    }

    /** Where the symbolic links lead, even if nothing is there yet. An open descriptor is an end in itself. */
    static Path followed(Path path) throws IOException {
        Path file = path.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            if (file.getParent() == null) {
                return file;
            }
            Path folder = file.getParent().toRealPath();
            file = folder.resolve(file.getFileName());
            if (!Files.isSymbolicLink(file)
                    || DESCRIPTORS.matcher(folder.toString()).matches()) {
                return file;
            }
            file = folder.resolve(Files.readSymbolicLink(file));
        }
        throw new FileSystemException(path.toString(), null, "its links form a loop");
    }

    /** Opening standard output anew would start at its beginning, over what was printed. */
    private static void writeToDescriptor(Path descriptor, IOConsumer<OutputStream> content) throws IOException {
        switch (String.valueOf(descriptor.getFileName())) {
            case "1" -> content.accept(new StandardOutput());
            case "2" -> content.accept(new FileOutputStream(FileDescriptor.err));
            default -> writeInPlace(descriptor, content, StandardOpenOption.APPEND);
        }
    }

    private static void writeInPlace(Path file, IOConsumer<OutputStream> content, OpenOption... options)
            throws IOException {
        try (OutputStream stream = Files.newOutputStream(file, options)) {
            content.accept(stream);
        }
    }

    private static void replace(Path file, Path draft, IOConsumer<OutputStream> content) throws IOException {
        draft.toFile().deleteOnExit();
        try {
            boolean alike;
            try (FileOutputStream stream =
                    new FileOutputStream(Files.createFile(draft).toFile())) {
                alike = !Files.exists(file) || makeAlike(draft, file);
                content.accept(stream);
                stream.getFD().sync();
            }
            if (alike && renamed(draft, file)) {
                return;
            }
        } finally {
            Files.deleteIfExists(draft);
        }
        // The draft has shown that there is room.
        writeInPlace(file, content);
    }

    /** False if the draft cannot stand for the file, which has other hard links, or an owner that we cannot give it. */
    private static boolean makeAlike(Path draft, Path file) throws IOException {
        if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return true;
        }
        PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            return false;
        }
        return (Integer) Files.getAttribute(file, "unix:nlink") == 1;
    }

    /** A file that is mounted into a container can be written, and not replaced. */
    private static boolean renamed(Path draft, Path file) throws IOException {
        try {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (FileSystemException busy) {
            return false;
        }
    }
}
