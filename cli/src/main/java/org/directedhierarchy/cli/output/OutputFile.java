package org.directedhierarchy.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.directedhierarchy.cli.terminal.Failure;

/** A file to write once the work is done. Its place is checked before the work starts. */
public record OutputFile(String option, Path path) {
    /** Refuses a place that cannot be written, or that holds one of the other files. */
    public void check(List<Path> others) {
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(path)) {
            throw refusal("it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw refusal("there is no folder " + folder);
        }
        if (!Files.isWritable(Files.exists(path) ? path : folder)) {
            throw refusal("permission denied");
        }
        if (others.stream().anyMatch(this::isSameAs)) {
            throw Failure.usage(
                    option + " would overwrite " + path + ", which this command also uses. Choose another name.");
        }
    }

    /** If this fails, a file that was there stays as it was. */
    public void write(String content) {
        write(stream -> stream.write(content.getBytes(StandardCharsets.UTF_8)));
    }

    /** The same for a text that goes on in another file. */
    public void write(String start, Path rest) {
        write(stream -> {
            stream.write(start.getBytes(StandardCharsets.UTF_8));
            Files.copy(rest, stream);
        });
    }

    private void write(IOConsumer<OutputStream> content) {
        try {
            Replacement.write(path, content);
        } catch (IOException e) {
            throw Failure.cannot("write", path, e);
        }
    }

    private boolean isSameAs(Path other) {
        try {
            // Not by normalize(), which takes link/.. for the folder that holds the link.
            return Files.isSameFile(Replacement.followed(path), Replacement.followed(other));
        } catch (IOException oneDoesNotExist) {
            return false;
        }
    }

    private Failure refusal(String reason) {
        return Failure.input("Cannot write " + path + " for " + option + ": " + reason + ".");
    }
}
