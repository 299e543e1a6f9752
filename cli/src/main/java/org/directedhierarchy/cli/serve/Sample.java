package org.directedhierarchy.cli.serve;

import java.io.IOException;
import java.nio.file.DirectoryStream;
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
    private static final Sample PAYMENTS = new Sample(
            "payments.csv", new Loader("Account", "PAYS", "amount", "date"), FileOptions.weightedBy("amount", "date"));
    private static final Sample DEPENDENCIES =
            new Sample("dependencies.csv", new Loader("Package", "NEEDED_BY", "weight"), new FileOptions());
    private static final Sample SHIPMENTS = new Sample(
            "shipments.csv",
            new Loader("Firm", "SHIPPED_TO", "tonnes", "date"),
            FileOptions.weightedBy("tonnes", "date"));
    private static final Sample CLICKS =
            new Sample("clicks.csv", new Loader("Screen", "LED_TO", "count"), FileOptions.weightedBy("count"));
    static final List<Sample> LOADED = List.of(LADDER, CYCLE, PAYMENTS, DEPENDENCIES, SHIPMENTS, CLICKS);

    NetworkFile read() {
        return NetworkFile.read(Installation.sample(fileName), options);
    }

    /** Puts each file where LOAD CSV finds it, unless one of its name is there. */
    static void copyFilesTo(Path importFolder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Installation.sample(""), "*.csv")) {
            for (Path file : files) {
                Path copy = Files.createDirectories(importFolder).resolve(file.getFileName());
                if (!Files.exists(copy)) {
                    Files.copy(file, copy);
                }
            }
        } catch (IOException e) {
            throw Failure.cannot("write to", importFolder, e);
        }
    }
}
