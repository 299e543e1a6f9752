package org.directedhierarchy.benchmark.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.EdgeFile;
import org.directedhierarchy.graph.Digraph;
import org.neo4j.cli.AdminTool;
import org.neo4j.cli.ExecutionContext;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;

/** Builds a new store as {@code neo4j-admin database import} does, where transactions would take hours. */
final class Importer {
    /** A file of the nodes of one label, or of the relationships of one type. */
    record Part(String option, String name, Path file) {}

    private Importer() {}

    static void fill(Path home, String label, Digraph graph) {
        fill(home, label, graph.nodeCount(), EdgeFile.write(graph, ":START_ID,:END_ID"));
    }

    /** Takes the relationships in the importer's own format, and deletes their file. */
    static void fill(Path home, String label, int nodeCount, Path edges) {
        fill(
                home,
                List.of(
                        nodes(home, label, ":ID", nodeCount, String::valueOf),
                        new Part("--relationships", Store.TYPE, edges)));
    }

    /** Deletes the parts' files. */
    static void fill(Path home, List<Part> parts) {
        List<String> arguments = new ArrayList<>(List.of(
                "database",
                "import",
                "full",
                "--id-type=integer",
                "--overwrite-destination",
                "--report-file=" + home.resolve("import.report")));
        parts.forEach(part -> arguments.add(part.option() + "=" + part.name() + "=" + part.file()));
        Path log = home.resolve("import.log");
        try (PrintStream out = new PrintStream(Files.newOutputStream(log), true, StandardCharsets.UTF_8)) {
            int exitCode = AdminTool.execute(
                    new ExecutionContext(home, home, out, out, new DefaultFileSystemAbstraction()),
                    arguments.toArray(String[]::new));
            Timing.require(exitCode == 0, "The import failed. See " + log);
            for (Part part : parts) {
                Files.delete(part.file());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Part nodes(Path home, String label, String header, int count, IntFunction<String> row) {
        return new Part("--nodes", label, write(home, label, header, count, row));
    }

    static Part relationships(Path home, String type, int count, IntFunction<String> ends) {
        return new Part("--relationships", type, write(home, type, ":START_ID,:END_ID", count, ends));
    }

    private static Path write(Path home, String name, String header, int count, IntFunction<String> row) {
        try {
            Path file = Files.createDirectories(home).resolve(name + ".csv");
            try (BufferedWriter out = Files.newBufferedWriter(file)) {
                out.write(header + "\n");
                for (int index = 0; index < count; index++) {
                    out.write(row.apply(index) + "\n");
                }
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
