package org.directedhierarchy.neo4j.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Eventually;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Threads change how long a call takes, and nothing else. */
class ConcurrencyTest {
    private final Database database = LargeCycle.database();

    static long workerCount() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith(Work.THREAD_PREFIX))
                .count();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trophic  | weight | level, rank
            magnetic | weight | phase, amplitude, cluster, rank
            compare  |        | level, phase, cluster
            detect   | weight | level, phase, cluster
            """)
    void resultsAreBitIdenticalAtAnyConcurrency(String analysis, String weight, String columns) {
        String call = "CALL hierarchy." + analysis;
        List<List<Object>> results = Stream.of(1, 7)
                .map(threads ->
                        LargeCycle.selectFor(analysis, "relationshipWeightProperty", weight, "concurrency", threads))
                .map(config -> List.of(
                        database.row(call + ".stats($config)", "config", config).findings(),
                        database.values(
                                call + ".stream($config) YIELD " + columns + " RETURN collect([" + columns + "])",
                                "config",
                                config)))
                .toList();

        assertThat(results.get(1).equals(results.get(0))).isTrue();
    }

    @Test
    void manyCallsShareOneThreadPerCore() {
        Map<String, Object> config = LargeCycle.select("concurrency", 64);
        List<CompletableFuture<Map<String, Object>>> calls = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> database.row("CALL hierarchy.magnetic.stats($config)", "config", config)
                                .findings(),
                        task -> new Thread(task).start()))
                .limit(6)
                .toList();
        AtomicLong mostWorkers = new AtomicLong();

        Eventually.holds("the calls to end", () -> {
            mostWorkers.accumulateAndGet(workerCount(), Math::max);
            return calls.stream().allMatch(CompletableFuture::isDone);
        });

        assertThat(mostWorkers.get()).isBetween(1L, (long) Runtime.getRuntime().availableProcessors());
        assertThat(calls.stream().map(CompletableFuture::join).distinct()).hasSize(1);
    }
}
