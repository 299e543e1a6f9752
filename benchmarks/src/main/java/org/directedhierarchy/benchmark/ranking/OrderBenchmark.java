package org.directedhierarchy.benchmark.ranking;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.directedhierarchy.benchmark.speed.Networks;
import org.directedhierarchy.benchmark.table.Table;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.order.DependencyOrder;
import org.directedhierarchy.order.OrderAnalysis;

/** The size of the cut and the time to find it, beside igraph's heuristic, and how well it finds planted mistakes. */
public final class OrderBenchmark {
    private static final List<String> PUBLIC_NETWORKS =
            List.of("florida-bay", "c-elegans", "political-blogs", "email", "wiki-vote", "gnutella");
    private static final int PLANTED_NODES = 200_000;
    private static final int MILLION = 1_000_000;
    private static final int MISTAKE_SEEDS = 5;

    private OrderBenchmark() {}

    /** The command must run {@code peers/igraph_cut.py}. */
    public static void run(Path networks, List<String> igraph) {
        Table table =
                Table.start("Edges to cut", "Network", "Cut", "Lower bound", "igraph's cut", "Time", "igraph's time");
        for (String name : PUBLIC_NETWORKS) {
            compare(table, "`" + name + "`", Networks.read(networks.resolve(name + ".csv")), igraph);
        }
        compare(table, "Planted ladder, 2M edges", Shapes.planted(PlantedStructure.LINEAR, PLANTED_NODES), igraph);
        compare(table, "Planted cycle, 2M edges", Shapes.planted(PlantedStructure.PERIODIC, PLANTED_NODES), igraph);
        thinShapes();
        Table mistakes = Table.start("Planted mistakes", "Seed", "F1");
        for (int seed = 0; seed < MISTAKE_SEEDS; seed++) {
            mistakes.row(String.valueOf(seed), String.format(Locale.ROOT, "%.3f", Mistakes.recovery(seed)));
        }
    }

    private static void thinShapes() {
        Table table = Table.start("Ordering a million nodes", "Shape", "Cut", "Time");
        time(table, "Path", Shapes.of(MILLION, MILLION - 1, edge -> edge, edge -> edge + 1));
        time(table, "Ring", Shapes.of(MILLION, MILLION, edge -> edge, edge -> (edge + 1) % MILLION));
        time(table, "Star", Shapes.of(MILLION, MILLION - 1, edge -> 0, edge -> edge + 1));
        time(
                table,
                "Two-way star",
                Shapes.of(
                        MILLION,
                        2 * (MILLION - 1),
                        edge -> edge % 2 * (edge / 2 + 1),
                        edge -> (1 - edge % 2) * (edge / 2 + 1)));
    }

    private static void time(Table table, String name, Digraph graph) {
        Timed<DependencyOrder> ours = Timed.of(OrderAnalysis.INSTANCE, graph);
        table.row(name, Amounts.count(ours.result().cutCount()), Table.millis(ours.millis()));
    }

    private static void compare(Table table, String name, Digraph graph, List<String> igraph) {
        Timed<DependencyOrder> ours = Timed.of(OrderAnalysis.INSTANCE, graph);
        Timed<Long> theirs = cutByIgraph(graph, igraph);
        table.row(
                name,
                Amounts.count(ours.result().cutCount()),
                Amounts.count(Math.round(ours.result().lowerBound())),
                Amounts.count(theirs.result()),
                Table.millis(ours.millis()),
                Table.millis(theirs.millis()));
    }

    private static Timed<Long> cutByIgraph(Digraph graph, List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (Writer edges = process.outputWriter(StandardCharsets.UTF_8)) {
                for (int edge = 0; edge < graph.edgeCount(); edge++) {
                    edges.write(graph.source(edge) + " " + graph.target(edge) + "\n");
                }
            }
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException("The peer failed: " + String.join(" ", command));
            }
            String[] cutAndSeconds = output.strip().split(" ", -1);
            return new Timed<>(Long.valueOf(cutAndSeconds[0]), 1_000 * Double.parseDouble(cutAndSeconds[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
