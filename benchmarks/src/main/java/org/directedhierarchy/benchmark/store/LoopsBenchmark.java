package org.directedhierarchy.benchmark.store;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.directedhierarchy.benchmark.measure.Processes;
import org.directedhierarchy.benchmark.measure.Python;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.EdgeFile;
import org.directedhierarchy.loops.internal.LoopOptions;
import org.directedhierarchy.loops.internal.Loops;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.work.Work;
import org.neo4j.driver.Session;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.ClientException;

/** Listing short loops, against NetworkX, igraph and Cypher. A run fails if a count differs. */
public final class LoopsBenchmark {
    private static final String LABEL = "Item";
    private static final int PEER_SECONDS = 10;
    private static final int TURNS = 5;

    private LoopsBenchmark() {}

    public static void run(Inputs inputs, Python python) {
        Table table = Table.start(
                "Short loops",
                "Network",
                "Length",
                "Loops",
                "Listing",
                "NetworkX",
                "igraph",
                "`loops.stats`",
                "Cypher");
        inputs.networks().forEach(List.of("c-elegans", "wiki-vote", "gnutella"), (name, graph) -> {
            int length = name.equals("wiki-vote") ? 4 : 6;
            LoopOptions options = new LoopOptions(2, length, Integer.MAX_VALUE, null, null, null);
            LongSupplier list =
                    () -> Loops.of(graph, options, Work.sequential()).list().count();
            long count = list.getAsLong();
            Path file = EdgeFile.write(graph.unweighted());
            List<String> cells =
                    new ArrayList<>(List.of("`" + name + "`", String.valueOf(length), Amounts.count(count)));
            double own = Timing.warmMedian(
                    TURNS, () -> Timing.millis(() -> Timing.require(list.getAsLong() == count, "The count changed")));
            cells.add(Table.millis(own));
            for (String library : List.of("networkx", "igraph")) {
                // NetworkX gets long enough to show whether it is twenty times slower.
                long seconds = library.equals("networkx")
                        ? Math.max(PEER_SECONDS, Math.round(40 * own / 1_000))
                        : PEER_SECONDS;
                String json = Processes.output(python.command(
                        "loop_peers.py", library, file.toString(), String.valueOf(length), String.valueOf(seconds)));
                boolean stopped = Processes.figure(json, "loops") < 0;
                Timing.require(stopped || (long) Processes.figure(json, "loops") == count, library + " finds " + json);
                double theirs = 1_000 * Processes.figure(json, "seconds");
                cells.add(cell(theirs, own, stopped));
            }
            try (Store store = new Store(inputs, "loops-" + name).with(LABEL, () -> graph)) {
                String call =
                        "CALL hierarchy.loops.stats({maxLength: " + length + ", maxLoops: 100000000}) YIELD loopCount";
                double stats = Timing.warmMedian(TURNS, () -> time(store, List.of(call), count));
                cells.add(Table.millis(stats));
                // The first run plans the queries, and is the only one if it runs out of time.
                double first = time(store, patterns(length), count);
                boolean stopped = first >= 1_000 * PEER_SECONDS;
                cells.add(cell(stopped ? first : time(store, patterns(length), count), stats, stopped));
            }
            table.row(cells.toArray(String[]::new));
        });
    }

    private static String cell(double theirs, double own, boolean stopped) {
        return (stopped ? "over " : "") + Table.millis(theirs) + ": " + Table.ratio(theirs / own);
    }

    /** The time of queries whose counts add up to the right one, or until one of them has run out of time. */
    private static double time(Store store, List<String> queries, long count) {
        TransactionConfig limit = TransactionConfig.builder()
                .withTimeout(Duration.ofSeconds(PEER_SECONDS))
                .build();
        return Timing.millis(() -> {
            try (Session session = store.driver.session()) {
                long sum = queries.stream()
                        .mapToLong(query ->
                                session.run(query, limit).single().get(0).asLong())
                        .sum();
                Timing.require(sum == count, queries + " miscounts");
            } catch (ClientException failure) {
                Timing.require(failure.code().contains("TimedOut"), failure.toString());
            }
        });
    }

    /**
     * A pattern for each length, whose first node has the lowest id. With every node named, the planner can drop a path as
     * soon as it fails, and can join two halves, which it cannot with a variable length.
     */
    private static List<String> patterns(int maxLength) {
        List<String> queries = new ArrayList<>();
        for (int length = 2; length <= maxLength; length++) {
            StringBuilder path = new StringBuilder("MATCH (n0)");
            List<String> conditions = new ArrayList<>();
            for (int node = 1; node < length; node++) {
                path.append("-->(n").append(node).append(')');
                conditions.add("id(n0) < id(n" + node + ")");
                for (int earlier = 1; earlier < node - 1; earlier++) {
                    conditions.add("n" + earlier + " <> n" + node);
                }
            }
            queries.add(path + "-->(n0) WHERE " + String.join(" AND ", conditions) + " RETURN count(*)");
        }
        return queries;
    }
}
