package org.directedhierarchy.benchmark.speed;

import java.util.List;
import java.util.Map;
import org.directedhierarchy.benchmark.measure.LiveHeap;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.catalog.Analyses;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.graph.Digraph;

/** A hundred million edges through the engine: time against ten million, and the heap for each edge. */
public final class HugeBenchmark {
    private static final int NODE_COUNT = 10_000_000;
    private static final long SAMPLE_MILLIS = 2_000;

    private HugeBenchmark() {}

    public static void run() {
        Digraph tenth = Networks.largestComponent(Networks.planted(NODE_COUNT / 10));
        Digraph huge = Networks.largestComponent(Networks.planted(NODE_COUNT));
        Table table = Table.start(
                "A hundred million edges",
                "Analysis",
                "At 10M",
                "At 100M",
                "Slower by",
                "Peak heap",
                "Bytes an edge",
                "Estimate");
        for (String name : List.of("trophic", "detect", "cycles", "order")) {
            Analysis<?> analysis = Analyses.named(name);
            double small = Timing.median(3, () -> Timing.millis(() -> Engine.run(analysis, tenth, Map.of())));
            LiveHeap.Measured large = LiveHeap.measure(SAMPLE_MILLIS, () -> Engine.run(analysis, huge, Map.of()));
            MemoryEstimate estimate =
                    MemoryEstimate.of(analysis, Config.parse(Map.of(), analysis.keys()), NetworkSize.of(huge));
            long peak = estimate.holding() + large.peakBytes();
            table.row(
                    "`" + name + "`",
                    Table.millis(small),
                    Table.millis(large.millis()),
                    Table.ratio(large.millis() / small),
                    Table.megabytes(peak),
                    Table.decimal((double) peak / huge.edgeCount(), 0),
                    Table.megabytes(estimate.most()));
        }
    }
}
