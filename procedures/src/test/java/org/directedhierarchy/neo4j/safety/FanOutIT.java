package org.directedhierarchy.neo4j.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.ServerOptions;
import org.directedhierarchy.testing.ServerProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;

/** Small stores that yield far more edges than a real server's heap holds, under Neo4j's default limits. */
class FanOutIT {
    private static final int DENSE_NODES = 100;

    private static final String ROWS_INTO_A_NETWORK = """
            MATCH (a:Dense)-[:R]->(b) UNWIND range(1, $repeats) AS day
            WITH hierarchy.network(a, b, {weight: 1.0, time: day, event: a}) AS network
            CALL hierarchy.trophic.stats({network: network}) YIELD nodeCount
            RETURN nodeCount""";

    private static ServerProcess server;
    private static Database database;

    @BeforeAll
    static void start(@TempDir Path home) {
        server = new ServerOptions()
                .heap("192m")
                .setting("db.transaction.monitor.check.interval", "100ms")
                .start(home);
        database = server.database();
        database.rows("CREATE (:Hub), (:Never)");
        database.rows("""
                MATCH (hub:Hub) UNWIND range(1, 45000) AS i
                CALL (hub) { CREATE (hub)-[:OUT]->(:Spoke)-[:IN]->(hub) } IN TRANSACTIONS OF 5000 ROWS""");
        database.rows("UNWIND range(1, $count) AS i CREATE (:Dense)", "count", DENSE_NODES);
        database.rows("MATCH (a:Dense), (b:Dense) WHERE a <> b CREATE (a)-[:R]->(b)");
    }

    @AfterEach
    void theServerGoesOnServing() {
        assertThat(database.values(ROWS_INTO_A_NETWORK, "repeats", 10)).containsExactly((long) DENSE_NODES);
        assertThat(server.log()).doesNotContain("java.lang.OutOfMemoryError");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aNetworkThatOutgrowsTheMemoryLimitIsRefused() {
        assertThat(database.error(ROWS_INTO_A_NETWORK, "repeats", 100_000))
                .contains("Not enough memory", "Neo4j says", "dbms.memory.transaction.total.max threshold reached");
    }

    @Test
    void twoBillionPathsThroughAHubAreRefusedBeforeTheyAreMade() {
        assertThat(database.error(stats("(:Spoke)-[:IN]->(:Hub)-[:OUT]->(:Spoke)")))
                .contains("`pattern` fans out to more than 1,000,000,000 paths");
    }

    /** No one event has too many paths in the first. In the second, the halves of one event's paths fill the memory. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "()-[:R]->()-[:R]->(:Dense)-[:R]->()-[:R]->()",
                "()-[:R]->()-[:R]->()-[:R]->(:Dense)-[:R]->()-[:R]->()-[:R]->()"
            })
    void billionsOfPathsInADenseNetworkMeetTheMemoryLimit(String pattern) {
        assertThat(database.error(stats(pattern))).contains("Not enough memory");
    }

    /** A hundred million steps lead to no match, so nothing but a timeout stops them. */
    @Test
    void aWalkIntoDeadEndsIsCancelled() {
        String call = stats("(:Never)-[:R]->()-[:R]->()-[:R]->(:Dense)-[:R]->()-[:R]->()-[:R]->()");
        TransactionConfig brief =
                TransactionConfig.builder().withTimeout(Duration.ofMillis(500)).build();

        try (Session session = database.driver().session()) {
            assertThatThrownBy(() -> session.run(call, brief).consume())
                    .isInstanceOfSatisfying(
                            Neo4jException.class,
                            failure -> assertThat(failure.code()).contains("TransactionTimedOut"));
        }
    }

    private static String stats(String pattern) {
        return "CALL hierarchy.trophic.stats({pattern: '" + pattern + "'})";
    }
}
