package org.directedhierarchy.benchmark.store;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.directedhierarchy.benchmark.measure.Processes;
import org.directedhierarchy.benchmark.measure.Python;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.graph.Digraph;

/** Payments that are stored as nodes, read by {@code pattern} and through {@code hierarchy.network}. */
public final class PatternBenchmark {
    private static final String PATH = "(a:Account)-[:PERFORMS]->(t:Transaction)-[:BENEFITS_TO]->(b:Account)";
    private static final String PATTERN = "pattern: '" + PATH + "'";
    private static final String WEIGHED_AND_DATED =
            PATTERN + ", relationshipWeightProperty: 'amount', timeProperty: 'date'";
    private static final String GATHERING =
            "MATCH " + PATH + " WITH hierarchy.network(a, b, {weight: t.amount, time: t.date, event: t}) AS network ";

    private static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 1);
    private static final int DAYS = 1_000;
    private static final int EVENTS_PER_ACCOUNT = 10;

    private final Store store;
    private final Table table = Table.start("Events as nodes", "Work", "Plugin", "Against", "Baseline", "Faster by");

    private PatternBenchmark(Store store) {
        this.store = store;
    }

    public static void run(Inputs inputs, Python python, int events) {
        try (Store store = Store.imported(inputs, "events-" + events, home -> payments(home, events))) {
            PatternBenchmark benchmark = new PatternBenchmark(store);
            benchmark.reading();
            benchmark.writing(new Peer(python, store, PATH));
            benchmark.windows();
            benchmark.size();
        }
    }

    private void reading() {
        String scan = "MATCH " + PATH + " RETURN sum(id(a) + id(b)), sum(t.amount), max(t.date)";
        row(
                "`trophic.stats` with `pattern`",
                "Cypher's bare scan",
                Timing.inTurn(
                        5,
                        () -> Timing.millis(() -> store.converged("trophic.stats", "{" + WEIGHED_AND_DATED + "}")),
                        () -> Timing.millis(() -> store.row(scan))));
    }

    /** Without weights, as the peer has none. */
    private void writing(Peer peer) {
        String config = "{" + PATTERN + "}";
        double incoherence =
                store.converged("trophic.stats", config).get("incoherence").asDouble();
        List<List<Object>> levels = peer.levels(config);
        row(
                "`trophic.write` with `pattern`",
                "Export, SciPy and writing back",
                Timing.inTurn(
                        3,
                        () -> millisWithoutLevels(() -> store.converged("trophic.write", config)),
                        () -> millisWithoutLevels(() -> {
                            peer.export();
                            Timing.requireAgreement(
                                    "incoherence", incoherence, Processes.figure(peer.run("trophic"), "incoherence"));
                            peer.writeBack(levels);
                        })));
    }

    /** The readings take minutes, so they are timed once, between two turns of the network. */
    private void windows() {
        String each = "UNWIND range(0, 29) AS month CALL hierarchy.trophic.stats({%s, window: 'P90D', until: date('"
                + FIRST_DAY + "') + duration({days: 90 + 30 * month})}) YIELD incoherence RETURN sum(incoherence)";
        String fromNetwork = GATHERING + each.formatted("network: network");
        double[] sums = new double[2];
        double before = Timing.millis(() -> store.row(fromNetwork));
        double readings = Timing.millis(() ->
                sums[0] = store.row(each.formatted(WEIGHED_AND_DATED)).get(0).asDouble());
        double after =
                Timing.millis(() -> sums[1] = store.row(fromNetwork).get(0).asDouble());
        Timing.requireAgreement("The windows' incoherence", sums[1], sums[0]);
        row("Thirty windows from one `network`", "Thirty readings", new Timing.Pair((before + after) / 2, readings));
    }

    private void size() {
        double bytes = store.row(GATHERING + "RETURN network").get(0).asByteArray().length;
        long edges = store.row("MATCH (t:Transaction) RETURN count(t)").get(0).asLong();
        System.out.println("\nA `network` of " + edges + " edges with weights, dates and events takes "
                + Table.decimal(bytes / edges, 1) + " bytes an edge.");
    }

    // Neo4j skips the write of an unchanged value, so each run starts without any.
    private double millisWithoutLevels(Runnable write) {
        store.database.executeTransactionally("MATCH (n:Account) REMOVE n.trophicLevel");
        return Timing.millis(write);
    }

    private void row(String work, String baseline, Timing.Pair times) {
        table.row(
                work,
                Table.millis(times.first()),
                baseline,
                Table.millis(times.second()),
                Table.decimal(times.second() / times.first(), 2) + "×");
    }

    /** A payment for each edge of a planted network. They are stored by date, and so in no order of their accounts. */
    private static List<Importer.Part> payments(Path home, int events) {
        Digraph graph = Networks.planted(events / EVENTS_PER_ACCOUNT);
        Random random = new Random(1);
        List<Integer> edges =
                new ArrayList<>(IntStream.range(0, graph.edgeCount()).boxed().toList());
        Collections.shuffle(edges, random);
        int first = graph.nodeCount();
        int count = edges.size();
        return List.of(
                Importer.nodes(home, "Account", ":ID", first, String::valueOf),
                Importer.nodes(
                        home,
                        "Transaction",
                        ":ID,amount:double,date:date",
                        count,
                        event -> (first + event) + "," + random.nextInt(1, 100_000) / 100.0 + ","
                                + FIRST_DAY.plusDays((long) event * DAYS / count)),
                Importer.relationships(
                        home, "PERFORMS", count, event -> graph.source(edges.get(event)) + "," + (first + event)),
                Importer.relationships(
                        home, "BENEFITS_TO", count, event -> (first + event) + "," + graph.target(edges.get(event))));
    }
}
