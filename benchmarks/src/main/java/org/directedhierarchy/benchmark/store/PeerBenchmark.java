package org.directedhierarchy.benchmark.store;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.directedhierarchy.benchmark.measure.Processes;
import org.directedhierarchy.benchmark.measure.Python;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.graph.Digraph;
import org.neo4j.driver.Record;

/** The plugin beside SciPy and plain Cypher, on the same store in the same run. Their answers must agree. */
public final class PeerBenchmark {
    private static final String LABEL = "Item";

    private static final Map<String, String> CHECKED_FIGURES =
            Map.of("trophic", "incoherence", "magnetic", "eigenvalue", "compare", "logLikelihoodRatio");

    private final String title;
    private final Store store;
    private final Peer peer;
    private final Table table;

    private PeerBenchmark(String title, Store store, Python python, Table table) {
        this.title = title;
        this.store = store;
        this.peer = new Peer(python, store, Store.path(LABEL));
        this.table = table;
        peer.export();
    }

    public static void run(Inputs inputs, Python python) {
        Table table = Table.start("Against SciPy and Cypher", "Network", "Work", "Plugin", "Baseline", "Faster by");
        try (Store store = open(inputs, "planted-2m", () -> Networks.planted(200_000))) {
            new PeerBenchmark("Planted, 2M edges", store, python, table).measureLinearWork();
        }
        try (Store store = open(inputs, "planted-30k", () -> Networks.planted(3_000))) {
            new PeerBenchmark("Planted, 3,000 nodes", store, python, table).computing("compare");
        }
        inputs.networks().forEach(List.of("gnutella", "wiki-vote"), (name, graph) -> {
            try (Store store = open(inputs, name, () -> graph)) {
                new PeerBenchmark("`" + name + "`", store, python, table).measureLinearWork();
            }
        });
    }

    private static Store open(Inputs inputs, String name, Supplier<Digraph> network) {
        return new Store(inputs, name).with(LABEL, network);
    }

    /** The peer's compare is quadratic, and so runs on the small network only. */
    private void measureLinearWork() {
        computing("trophic");
        computing("magnetic");
        reading();
        writing();
    }

    private void computing(String analysis) {
        Record ours = store.call(analysis + ".stats", LABEL);
        String figure = Objects.requireNonNull(CHECKED_FIGURES.get(analysis));
        double baseline = Timing.median(3, () -> {
            String theirs = peer.run(analysis);
            requireAgreement("nodeCount", ours, theirs);
            requireAgreement(figure, ours, theirs);
            return 1_000 * Processes.figure(theirs, "seconds");
        });
        row("`" + analysis + "` computing", reported(analysis + ".stats", "computeMillis"), baseline);
    }

    private void reading() {
        String scan = "MATCH " + Store.path(LABEL) + " RETURN sum(id(a) + id(b))";
        double baseline = Timing.warmMedian(5, () -> Timing.millis(() -> store.row(scan)));
        row("Reading", reported("trophic.stats", "preProcessingMillis"), baseline);
    }

    private void writing() {
        List<List<Object>> levels = peer.levels(Store.selecting(LABEL));
        double baseline = timeWithoutLevels(() -> {
            peer.export();
            peer.run("trophic");
            peer.writeBack(levels);
        });
        row("`trophic.write`, whole", timeWithoutLevels(() -> store.call("trophic.write", LABEL)), baseline);
    }

    // Neo4j skips the write of an unchanged value, so each run starts without any.
    private double timeWithoutLevels(Runnable write) {
        return Timing.warmMedian(3, () -> {
            store.database.executeTransactionally("MATCH (n) REMOVE n.trophicLevel");
            return Timing.millis(write);
        });
    }

    private double reported(String procedure, String column) {
        return Timing.warmMedian(
                7, () -> store.call(procedure, LABEL).get(column).asDouble());
    }

    private void requireAgreement(String figure, Record ours, String theirs) {
        Timing.requireAgreement(
                title + ": " + figure, ours.get(figure).asNumber().doubleValue(), Processes.figure(theirs, figure));
    }

    private void row(String work, double plugin, double baseline) {
        table.row(title, work, Table.millis(plugin), Table.millis(baseline), Table.ratio(baseline / plugin));
    }
}
