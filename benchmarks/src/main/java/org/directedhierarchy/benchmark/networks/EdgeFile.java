package org.directedhierarchy.benchmark.networks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/** A network as a CSV file with the columns source and target. */
public final class EdgeFile {
    private EdgeFile() {}

    /** Without weights. */
    public static Digraph read(Path file) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        Map<String, Integer> nodes = new HashMap<>();
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            for (CSVRecord row : rows) {
                builder.add(
                        nodes.computeIfAbsent(row.get("source"), added -> nodes.size()),
                        nodes.computeIfAbsent(row.get("target"), added -> nodes.size()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return builder.build(nodes.size(), Work.sequential());
    }

    /** A temporary file, with a third column if the graph has weights. */
    public static Path write(Digraph graph) {
        return write(graph, graph.isWeighted() ? "source,target,weight" : "source,target");
    }

    public static Path write(Digraph graph, String header) {
        try {
            Path file = Files.createTempFile("edges", ".csv");
            file.toFile().deleteOnExit();
            try (Writer rows = Files.newBufferedWriter(file)) {
                rows.write(header + "\n");
                for (int node = 0; node < graph.nodeCount(); node++) {
                    for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                        String weight = graph.isWeighted() ? "," + graph.weight(edge) : "";
                        rows.write(node + "," + graph.target(edge) + weight + "\n");
                    }
                }
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
