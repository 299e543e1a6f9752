package org.directedhierarchy.cli.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.directedhierarchy.cli.database.Installation;
import org.directedhierarchy.cli.database.Loader;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.terminal.Failure;

/** A network that comes with the command. */
record Sample(String fileName, Loader loader, FileOptions options) {
    static final Sample LADDER =
            new Sample("lake-food-web.csv", new Loader("Species", "FEEDS", "weight"), new FileOptions());
    static final Sample CYCLE = new Sample(
            "crop-rotation.csv", new Loader("Crop", "FOLLOWED_BY", "plots"), FileOptions.weightedBy("plots"));
    static final List<Sample> ALL = List.of(LADDER, CYCLE);

    NetworkFile read() {
        return NetworkFile.read(Installation.sample(fileName), options);
    }

    /** Puts the file where LOAD CSV finds it, unless one of its name is there. */
    void copyTo(Path importFolder) {
        try {
            Path copy = Files.createDirectories(importFolder).resolve(fileName);
            if (!Files.exists(copy)) {
                Files.copy(Installation.sample(fileName), copy);
            }
        } catch (IOException e) {
            throw Failure.cannot("write to", importFolder, e);
        }
    }
}
