package org.directedhierarchy.benchmark.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.benchmark.measure.LiveHeap;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.Networks;
import org.neo4j.driver.Record;

/** A hundred million relationships in a store: time against ten million, and the heap for each. */
public final class HugeBenchmark {
    private static final String LABEL = "Item";
    private static final int NODE_COUNT = 10_000_000;
    private static final long SAMPLE_MILLIS = 2_000;
    private static final List<String> ANALYSES = List.of("trophic", "order");

    private HugeBenchmark() {}

    public static void run(Inputs inputs) {
        Map<String, Double> atTenth = new HashMap<>();
        try (Store tenth = Store.imported(inputs, "imported-10m", LABEL, () -> Networks.planted(NODE_COUNT / 10))) {
            for (String name : ANALYSES) {
                atTenth.put(name, Timing.median(3, () -> Timing.millis(() -> tenth.call(name + ".stats", LABEL))));
            }
        }
        try (Store huge = Store.imported(inputs, "imported-100m", LABEL, () -> Networks.planted(NODE_COUNT))) {
            // This fills the page cache.
            long edgeCount =
                    huge.call("trophic.stats", LABEL).get("relationshipCount").asLong();
            Table table = Table.start(
                    "A hundred million edges",
                    "Analysis",
                    "At 10M",
                    "At 100M",
                    "Slower by",
                    "Peak heap",
                    "Bytes an edge",
                    "Estimate");
            ANALYSES.forEach(name -> row(table, huge, name, atTenth.getOrDefault(name, Double.NaN), edgeCount));
        }
    }

    private static void row(Table table, Store huge, String name, double millisAtTenth, long edgeCount) {
        Record estimate = huge.row("CALL hierarchy.estimate('" + name + "', " + Store.selecting(LABEL) + ")");
        LiveHeap.Measured large = LiveHeap.measure(SAMPLE_MILLIS, () -> huge.call(name + ".stats", LABEL));
        table.row(
                "`" + name + "`",
                Table.millis(millisAtTenth),
                Table.millis(large.millis()),
                Table.ratio(large.millis() / millisAtTenth),
                Table.megabytes(large.peakBytes()),
                Table.decimal((double) large.peakBytes() / edgeCount, 0),
                Table.megabytes(estimate.get("bytesMax").asLong()));
    }
}
