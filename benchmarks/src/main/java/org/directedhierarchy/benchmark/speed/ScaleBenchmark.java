package org.directedhierarchy.benchmark.speed;

import java.util.List;
import org.directedhierarchy.benchmark.table.Table;
import org.neo4j.driver.Record;

/** Ten million relationships: how time grows, what the heap holds, and how soon a call stops. */
public final class ScaleBenchmark {
    private static final String LARGE = "Item";
    private static final String SMALL = "Small";
    private static final int LARGE_NODE_COUNT = 1_000_000;
    private static final int SMALL_NODE_COUNT = 1_000;
    private static final List<String> ANALYSES = List.of("trophic", "magnetic", "compare", "detect");

    private ScaleBenchmark() {}

    /** Both sizes of a call are timed one after the other, so that a machine whose speed drifts treats them alike. */
    public static void growth(Inputs inputs) {
        Table table = Table.start("Growth", "Call", "Small", "Large", "Slower by");
        try (Store tenth = new Store(inputs, "planted-1m").with(LARGE, () -> Networks.planted(LARGE_NODE_COUNT / 10));
                Store alone = new Store(inputs, "planted-10k").with(SMALL, () -> Networks.planted(SMALL_NODE_COUNT));
                Store large = openLarge(inputs)) {
            large.call("trophic.stats", LARGE);
            for (String name : ANALYSES) {
                double small = Timing.warmMedian(3, () -> time(tenth, name, LARGE));
                growthRow(table, "`" + name + ".stats`, 1M and 10M edges", small, time(large, name, LARGE));
            }
            growthRow(
                    table,
                    "`trophic.stats` on 1,000 nodes, alone and among 10M edges",
                    Timing.warmMedian(101, () -> time(alone, "trophic", SMALL)),
                    Timing.warmMedian(101, () -> time(large, "trophic", SMALL)));
        }
    }

    public static void safety(Inputs inputs) {
        try (Store store = openLarge(inputs)) {
            measureHeap(store);
            Stopping.measure(store, LARGE, Networks.largestComponent(Networks.planted(LARGE_NODE_COUNT)));
        }
    }

    private static Store openLarge(Inputs inputs) {
        return new Store(inputs, "planted-10m")
                .with(LARGE, () -> Networks.planted(LARGE_NODE_COUNT))
                .with(SMALL, () -> Networks.planted(SMALL_NODE_COUNT));
    }

    private static double time(Store store, String analysis, String label) {
        return Timing.millis(() -> store.call(analysis + ".stats", label));
    }

    private static void growthRow(Table table, String call, double small, double large) {
        table.row(call, Table.millis(small), Table.millis(large), Table.ratio(large / small));
    }

    private static void measureHeap(Store store) {
        Table table = Table.start("Heap at 10M edges", "Call", "Peak", "`bytesMin`", "`bytesMax`", "`bytesMax` / peak");
        for (String name : ANALYSES) {
            Record estimate = store.row("CALL hierarchy.estimate('" + name + "', " + Store.selecting(LARGE) + ")");
            double most = estimate.get("bytesMax").asDouble();
            double peak = LiveHeap.peakDuring(() -> store.call(name + ".stats", LARGE));
            table.row(
                    "`" + name + ".stats`",
                    Table.megabytes(peak),
                    Table.megabytes(estimate.get("bytesMin").asDouble()),
                    Table.megabytes(most),
                    Table.ratio(most / peak));
        }
    }
}
