package org.directedhierarchy.benchmark.store;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.compare.CompareOptions;
import org.directedhierarchy.compare.Comparison;
import org.directedhierarchy.detect.DetectOptions;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.order.DependencyOrder;
import org.directedhierarchy.order.OrderOptions;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Transaction;

/** How long a call goes on after it is told to stop. */
final class Stopping {
    private static final int MOMENTS = 8;

    private Stopping() {}

    /** Notes the longest time between two looks at whether to stop. */
    private static final class Gaps implements Supervisor {
        private long last = System.nanoTime();
        private long longest;

        @Override
        public void checkCancelled() {
            long now = System.nanoTime();
            longest = Math.max(longest, now - last);
            last = now;
        }
    }

    static void measure(Store store, String label, Digraph graph) {
        Table table = Table.start("Stopping at 10M edges", "Work", "Longest wait");
        String write = "CALL hierarchy.trophic.write(" + Store.selecting(label) + ")";
        double whole = Timing.millis(() -> runAndRollBack(store.database.beginTx(), write));
        double longest = IntStream.range(0, MOMENTS)
                .mapToDouble(moment -> waitAfterTerminating(store, write, whole * (moment + 0.5) / (MOMENTS + 1)))
                .max()
                .orElseThrow();
        table.row("`trophic.write`, terminated at " + MOMENTS + " moments", Table.millis(longest));
        table.row(
                "`compare`, between any two checks",
                longestGap(work -> Comparison.of(graph, CompareOptions.DEFAULT, work)));
        table.row(
                "`detect`, between any two checks",
                longestGap(work -> Detection.of(graph, DetectOptions.DEFAULT, work)));
        table.row(
                "`order`, between any two checks",
                longestGap(work -> DependencyOrder.of(graph, OrderOptions.DEFAULT, work)));
    }

    private static String longestGap(Consumer<Work> job) {
        Gaps gaps = new Gaps();
        job.accept(Timing.defaultWork(gaps));
        gaps.checkCancelled();
        return Table.millis(gaps.longest / 1e6);
    }

    private static double waitAfterTerminating(Store store, String query, double delayMillis) {
        Transaction transaction = store.database.beginTx();
        CompletableFuture<Long> terminatedAt = CompletableFuture.supplyAsync(
                () -> {
                    transaction.terminate();
                    return System.nanoTime();
                },
                CompletableFuture.delayedExecutor((long) delayMillis, TimeUnit.MILLISECONDS));
        try {
            runAndRollBack(transaction, query);
        } catch (RuntimeException failure) {
            Timing.require(String.valueOf(failure.getMessage()).contains("terminated"), failure.toString());
        }
        return (System.nanoTime() - terminatedAt.join()) / 1e6;
    }

    private static void runAndRollBack(Transaction transaction, String query) {
        try (transaction) {
            transaction.execute(query).next();
        }
    }
}
