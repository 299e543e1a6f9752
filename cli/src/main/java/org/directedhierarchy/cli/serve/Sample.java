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
    static final List<Sample> LOADED = List.of(LADDER, CYCLE);

    /** The last two are left for the user to load, since their labels are common and --replace would delete them. */
    private static final List<String> FILES =
            List.of(LADDER.fileName, CYCLE.fileName, "payments.csv", "dependencies.csv");

    NetworkFile read() {
        return NetworkFile.read(Installation.sample(fileName), options);
    }

    /** Puts each file where LOAD CSV finds it, unless one of its name is there. */
    static void copyFilesTo(Path importFolder) {
        try {
            for (String name : FILES) {
                Path copy = Files.createDirectories(importFolder).resolve(name);
                if (!Files.exists(copy)) {
                    Files.copy(Installation.sample(name), copy);
                }
            }
        } catch (IOException e) {
            throw Failure.cannot("write to", importFolder, e);
        }
    }
}
