package org.directedhierarchy.neo4j.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Eventually;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;

/** A call shows what it is doing, and stops cleanly whenever it is told to. */
class TerminationTest {
    private static final String LONG_CALL = "CALL hierarchy.compare.write($config)";
    private static final Map<String, Object> A_HUNDRED_SOLVES = LargeCycle.select(
            "clusterCounts",
            IntStream.range(2, 102).boxed().toList(),
            "levelProperty",
            "stopped",
            "resultName",
            "stopped",
            "concurrency",
            2);

    private final Database database = LargeCycle.database();

    @ParameterizedTest
    @ValueSource(strings = {"trophic", "magnetic", "compare", "detect"})
    void everyPhaseCanBeStopped(String analysis) {
        PlantedOptions cycle = new PlantedOptions(PlantedStructure.PERIODIC, 500, 16, 4, 0.1, 0, false, 1);
        TestDatabase.with(
                "SmallCycle", () -> PlantedNetwork.of(cycle, Work.sequential()).graph());
        // Solves that run side by side would show their phases in no fixed order.
        Map<String, Object> config = TestDatabase.select("SmallCycle", "keepResults", 1, "concurrency", 1);
        Set<String> phases = new LinkedHashSet<>();
        new WatchedCall(call -> phases.add(call.phase())).run(analysis + ".write", config);
        assertThat(phases).contains("reading relationships", "merging relationships", "writing properties");

        for (String phase : phases) {
            RuntimeException termination = new IllegalStateException("terminated");
            WatchedCall stopped = new WatchedCall(call -> {
                if (call.phase().equals(phase)) {
                    throw termination;
                }
            });

            assertThatThrownBy(() -> stopped.run(analysis + ".write", config))
                    .as(phase)
                    .isSameAs(termination);
            assertThat(stopped.reserved()).isZero();
        }
    }

    @Test
    void showTransactionsGivesThePhaseAndTerminateEndsIt() {
        CompletableFuture<List<Row>> call =
                CompletableFuture.supplyAsync(() -> database.rows(LONG_CALL, "config", A_HUNDRED_SOLVES));

        Row shown = Eventually.get(
                "a phase with progress",
                () -> database
                        .rows("SHOW TRANSACTIONS YIELD transactionId, statusDetails"
                                + " WHERE statusDetails =~ 'fitting the periodic model.*: [1-9][0-9]?%' RETURN *")
                        .stream()
                        .findFirst());
        database.rows("TERMINATE TRANSACTION $id", "id", shown.text("transactionId"));

        assertThatThrownBy(call::join)
                .cause()
                .isInstanceOfSatisfying(
                        Neo4jException.class,
                        failure -> assertThat(failure.code()).endsWith("Transaction.Terminated"));
        assertNothingIsLeft();
    }

    @Test
    void aTimeOutEndsIt() {
        TransactionConfig brief =
                TransactionConfig.builder().withTimeout(Duration.ofMillis(500)).build();

        try (Session session = database.driver().session()) {
            assertThatThrownBy(() -> session.run(LONG_CALL, Map.of("config", A_HUNDRED_SOLVES), brief)
                            .consume())
                    .isInstanceOfSatisfying(
                            Neo4jException.class,
                            failure -> assertThat(failure.code()).contains("TransactionTimedOut"));
        }
        assertNothingIsLeft();
    }

    private void assertNothingIsLeft() {
        assertThat(database.rows("MATCH (n) WHERE n.stopped IS NOT NULL OR n.name = 'stopped' RETURN n"))
                .isEmpty();
        Eventually.holds("no worker thread", () -> ConcurrencyTest.workerCount() == 0);
    }
}
