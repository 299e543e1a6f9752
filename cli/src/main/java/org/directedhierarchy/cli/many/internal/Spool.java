package org.directedhierarchy.cli.many.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.FileUtils;
import org.directedhierarchy.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;

/** Text that grows with the number of networks, and so waits in a temporary file. */
final class Spool implements AutoCloseable {
    private @Nullable Path file;

    void add(CharSequence text) {
        try {
            Files.writeString(file(), text, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw Failure.cannot("write", file(), e);
        }
    }

    Path file() {
        try {
            if (file == null) {
                file = Files.createTempFile("hierarchy", ".txt");
                file.toFile().deleteOnExit();
            }
            return file;
        } catch (IOException e) {
            throw Failure.cannot("write in", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    @Override
    public void close() {
        if (file != null) {
            FileUtils.deleteQuietly(file.toFile());
        }
    }
}
