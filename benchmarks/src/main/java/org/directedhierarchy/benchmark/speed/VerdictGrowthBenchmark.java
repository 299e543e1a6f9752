package org.directedhierarchy.benchmark.speed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.catalog.Analyses;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.graph.Digraph;

/** How the slower analyses grow. They run through the engine, since beside them the reading takes next to nothing. */
public final class VerdictGrowthBenchmark {
    private static final int NODES_FOR_A_MILLION_EDGES = 100_000;

    private VerdictGrowthBenchmark() {}

    public static void run() {
        Table table = Table.start("Growth in memory", "Analysis", "Edges", "Time", "Against a tenth of them");
        Map<String, Double> before = new HashMap<>();
        for (int millions : new int[] {1, 10, 100}) {
            Digraph graph = Networks.planted(millions * NODES_FOR_A_MILLION_EDGES);
            for (String name : millions < 100 ? List.of("compare", "cycles", "detect") : List.of("cycles", "detect")) {
                DoubleSupplier job = () -> Timing.millis(() -> Engine.run(Analyses.named(name), graph, Map.of()));
                double millis = millions == 1 ? Timing.warmMedian(3, job) : job.getAsDouble();
                Double tenth = before.put(name, millis);
                table.row(
                        "`" + name + "`",
                        millions + "M",
                        Table.millis(millis),
                        tenth == null ? "" : Table.ratio(millis / tenth));
            }
        }
    }
}
