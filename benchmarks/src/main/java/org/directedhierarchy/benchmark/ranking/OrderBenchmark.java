package org.directedhierarchy.benchmark.ranking;

import java.util.List;
import java.util.Map;
import org.directedhierarchy.benchmark.measure.Processes;
import org.directedhierarchy.benchmark.measure.Python;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.EdgeFile;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.benchmark.networks.PublicNetworks;
import org.directedhierarchy.engine.Engine;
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

    public static void run(PublicNetworks networks, Python python) {
        Table table =
                Table.start("Edges to cut", "Network", "Cut", "Lower bound", "igraph's cut", "Time", "igraph's time");
        networks.forEach(PUBLIC_NETWORKS, (name, graph) -> compare(table, "`" + name + "`", graph, python));
        compare(table, "Planted cycle, 2M edges", Networks.planted(PLANTED_NODES), python);
        thinShapes();
        Table mistakes = Table.start("Planted mistakes", "Seed", "F1");
        for (int seed = 0; seed < MISTAKE_SEEDS; seed++) {
            mistakes.row(String.valueOf(seed), Table.decimal(Mistakes.recovery(seed), 3));
        }
    }

    private static void thinShapes() {
        Table table = Table.start("Ordering a million nodes", "Shape", "Time");
        table.row("Path", Table.millis(time(Networks.chain(MILLION))));
        table.row("Ring", Table.millis(time(Networks.ring(MILLION))));
        table.row("Star", Table.millis(time(Networks.of(MILLION, MILLION - 1, edge -> 0, edge -> edge + 1))));
    }

    private static void compare(Table table, String name, Digraph graph, Python python) {
        DependencyOrder ours = order(graph);
        String theirs = Processes.output(
                python.command("igraph_cut.py", EdgeFile.write(graph).toString()));
        table.row(
                name,
                Amounts.count(ours.cutCount()),
                Amounts.count(Math.round(ours.lowerBound())),
                Amounts.count(Math.round(Processes.figure(theirs, "cut"))),
                Table.millis(time(graph)),
                Table.millis(1_000 * Processes.figure(theirs, "seconds")));
    }

    private static double time(Digraph graph) {
        return Timing.median(3, () -> Timing.millis(() -> order(graph)));
    }

    private static DependencyOrder order(Digraph graph) {
        return Engine.run(OrderAnalysis.INSTANCE, graph, Map.of()).result();
    }
}
