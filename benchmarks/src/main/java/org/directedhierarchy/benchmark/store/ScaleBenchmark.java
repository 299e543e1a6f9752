package org.directedhierarchy.benchmark.store;

import java.util.List;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.generate.PlantedStructure;

/** Ten million relationships: how time grows, and how soon a call stops. */
public final class ScaleBenchmark {
    private static final String LARGE = "Item";
    private static final String SMALL = "Small";
    private static final int LARGE_NODE_COUNT = 1_000_000;
    private static final int SMALL_NODE_COUNT = 1_000;
    private static final List<String> ANALYSES = List.of("trophic", "magnetic", "order");

    private ScaleBenchmark() {}

    public static void growth(Inputs inputs) {
        Table table = Table.start("Growth", "Call", "Small", "Large", "Slower by");
        try (Store tenth = new Store(inputs, "planted-1m").with(LARGE, () -> Networks.planted(LARGE_NODE_COUNT / 10));
                Store alone = new Store(inputs, "planted-10k").with(SMALL, () -> Networks.planted(SMALL_NODE_COUNT));
                Store large = openLarge(inputs)) {
            large.call("trophic.stats", LARGE);
            for (String name : ANALYSES) {
                Timing.Pair times = Timing.inTurn(3, () -> time(tenth, name, LARGE), () -> time(large, name, LARGE));
                growthRow(table, "`" + name + ".stats`, 1M and 10M edges", times.first(), times.second());
            }
            growthRow(
                    table,
                    "`trophic.stats` on 1,000 nodes, alone and among 10M edges",
                    Timing.warmMedian(101, () -> time(alone, "trophic", SMALL)),
                    Timing.warmMedian(101, () -> time(large, "trophic", SMALL)));
        }
    }

    /** Standard errors and intervals from 200 draws, beside the levels alone. */
    public static void draws(Inputs inputs) {
        Table table = Table.start("On a planted ladder of 2M edges", "Call", "`trophic.stats`", "Time", "Slower by");
        String query = "CALL hierarchy.trophic.uncertainty(" + Store.selecting(LARGE)
                + ") YIELD rankHigh RETURN max(rankHigh)";
        try (Store store = Store.imported(
                inputs, "ladder-2m", LARGE, () -> Networks.planted(PlantedStructure.LINEAR, LARGE_NODE_COUNT / 5))) {
            Timing.Pair times = Timing.inTurn(
                    3,
                    () -> Timing.median(5, () -> time(store, "trophic", LARGE)),
                    () -> Timing.millis(() -> store.row(query)));
            growthRow(table, "`trophic.uncertainty`", times.first(), times.second());
        }
    }

    public static void stopping(Inputs inputs) {
        try (Store store = openLarge(inputs)) {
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
}
