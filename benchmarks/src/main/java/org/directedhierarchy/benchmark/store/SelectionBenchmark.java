package org.directedhierarchy.benchmark.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.graph.Digraph;
import org.neo4j.driver.Record;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** What filters, times and {@code trackChanges} add to a call, on two million dated payments in a store. */
public final class SelectionBenchmark {
    private static final String LABEL = "Account";
    private static final int NODE_COUNT = 200_000;
    private static final int DAYS = 1_000;
    private static final int TURNS = 5;
    private static final int KEPT_LOOPS = 10_000;
    private static final String WEIGHTS = "relationshipWeightProperty: 'amount'";
    private static final String FILTER = "relationshipFilter: 'amount >= 10', timeProperty: ";

    private SelectionBenchmark() {}

    public static void reading(Inputs inputs) {
        try (Store store = open(inputs)) {
            Table reading = Table.start(
                    "Reading with a time and a filter",
                    "Keys beside the filter",
                    "Kept",
                    "Reading",
                    "With weights alone",
                    "Ratio");
            readingRow(reading, store, "`since`, on dates", "'date', since: '2020-01-11'");
            readingRow(reading, store, "`since`, on datetimes", "'at', since: '2020-01-11'");
            readingRow(reading, store, "`window`, on dates", "'date', window: 'P990D'");
            readingRow(reading, store, "`window` of 90 days, on dates", "'date', window: 'P90D'");
            readingRow(reading, store, "`halfLife` and weights, on dates", "'date', halfLife: 'P1Y', " + WEIGHTS);
            Table bare = Table.start(
                    "Neo4j's own share: a loop that only reads",
                    "Beside the amount",
                    "Time",
                    "With the amount alone",
                    "Ratio");
            for (String time : List.of("date", "at")) {
                Timing.Pair times = Timing.inTurn(
                        TURNS,
                        () -> Timing.millis(() -> scan(store, "amount", time)),
                        () -> Timing.millis(() -> scan(store, "amount")));
                bare.row(
                        "`" + time + "`",
                        Table.millis(times.first()),
                        Table.millis(times.second()),
                        Table.decimal(times.first() / times.second(), 2) + "×");
            }
        }
    }

    /** Levels are the quickest to compute, so tracking adds the largest share to them. */
    public static void tracking(Inputs inputs) {
        try (Store store = open(inputs)) {
            Table writing = Table.start("trackChanges, with the commit", "Call", "Tracked", "Untracked", "Ratio");
            String call = "CALL hierarchy.trophic.write({nodeLabels: '" + LABEL + "', trackChanges: %s})";
            store.compare(writing, "`trophic.write`", TURNS, call.formatted(true), call.formatted(false));
            Table explaining = Table.start("explain", "Call", "Time", "`stats`", "Ratio");
            store.compare(
                    explaining,
                    "`trophic.explain`",
                    TURNS,
                    Store.explaining("trophic", LABEL, ""),
                    "CALL hierarchy.trophic.stats({nodeLabels: '" + LABEL + "'})");
        }
        keptLoops(inputs);
    }

    /** Rings of four among a million edges that close no loop. Under a new name, every loop is new. */
    static void keptLoops(Inputs inputs) {
        int ringed = 4 * KEPT_LOOPS;
        SplittableRandom random = new SplittableRandom(1);
        int half = NODE_COUNT / 2;
        try (Store store = Store.imported(
                inputs,
                "rings",
                LABEL,
                () -> Networks.of(
                        NODE_COUNT,
                        ringed + 1_000_000,
                        edge -> edge < ringed ? edge : random.nextInt(half),
                        edge -> edge < ringed ? edge / 4 * 4 + (edge + 1) % 4 : half + random.nextInt(half)))) {
            String write = "CALL hierarchy.loops.write({nodeLabels: '" + LABEL + "', maxLoops: 100000%s})";
            String kept = ", trackChanges: true, keepLoops: true, resultName: ";
            Timing.require(
                    store.row(write.formatted("")).get("loopCount").asLong() == KEPT_LOOPS,
                    "The loops are miscounted.");
            Table table = Table.start(
                    "`loops.write` of 10,000 loops", "The loops are", "Kept and tracked", "Neither", "Ratio");
            store.compare(table, "Known", TURNS, write.formatted(kept + "'rings'"), write.formatted(""));
            store.compare(table, "All new", TURNS, write.formatted(kept + "randomUUID()"), write.formatted(""));
            store.row("MATCH (n:HierarchyLoop|HierarchyResult) DELETE n RETURN count(*)");
        }
    }

    private static void scan(Store store, String... properties) {
        try (Transaction transaction = store.database.beginTx();
                ResourceIterable<Relationship> all = transaction.getAllRelationships()) {
            for (Relationship relationship : all) {
                for (String property : properties) {
                    Timing.require(relationship.getProperty(property, null) != null, "A property is missing.");
                }
            }
        }
    }

    private static Store open(Inputs inputs) {
        return Store.imported(inputs, "dated-2m", LABEL, NODE_COUNT, SelectionBenchmark::payments);
    }

    private static void readingRow(Table table, Store store, String title, String keys) {
        Timing.Pair times = Timing.inTurn(
                TURNS,
                () -> read(store, FILTER + keys).get("preProcessingMillis").asDouble(),
                () -> read(store, WEIGHTS).get("preProcessingMillis").asDouble());
        double all = store.row("MATCH ()-[r]->() RETURN count(r)").get(0).asDouble();
        double kept =
                1 - read(store, FILTER + keys).get("filteredRelationshipCount").asDouble() / all;
        table.row(
                title,
                Table.percent(kept),
                Table.millis(times.first()),
                Table.millis(times.second()),
                Table.decimal(times.first() / times.second(), 2) + "×");
    }

    /** One step of the solver, since only the reading is timed. */
    private static Record read(Store store, String keys) {
        return store.row("CALL hierarchy.trophic.stats({nodeLabels: '" + LABEL + "', maxIterations: 1, " + keys + "})");
    }

    /** Each has an amount, and its time in two types. */
    private static Path payments() {
        Digraph graph = Networks.planted(NODE_COUNT);
        SplittableRandom random = new SplittableRandom(1);
        try {
            Path file = Files.createTempFile("payments", ".csv");
            try (Writer rows = Files.newBufferedWriter(file)) {
                rows.write(":START_ID,:END_ID,amount:double,date:date,at:datetime\n");
                for (int edge = 0; edge < graph.edgeCount(); edge++) {
                    LocalDate date = LocalDate.of(2020, 1, 1).plusDays(random.nextInt(DAYS));
                    rows.write(graph.source(edge) + "," + graph.target(edge) + "," + random.nextInt(1, 100_000) / 100.0
                            + "," + date + "," + date + "T12:30:00Z\n");
                }
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
