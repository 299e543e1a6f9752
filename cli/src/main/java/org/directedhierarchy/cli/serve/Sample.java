package org.directedhierarchy.cli.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.directedhierarchy.cli.database.Installation;
import org.directedhierarchy.cli.database.Loader;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.serve.internal.EventSample;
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
        List<String> names = Stream.concat(
                        LOADED.stream().map(Sample::fileName),
                        EventSample.LOADED.stream().map(EventSample::fileName))
                .toList();
        try {
            for (String name : names) {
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
