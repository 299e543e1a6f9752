package org.directedhierarchy.neo4j.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.ServerOptions;
import org.directedhierarchy.testing.ServerProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real server whose heap is too small for the call, with Neo4j's default limits. */
class SmallHeapIT {
    private static final long NODES = 300_000;
    /** The manual allows 500 for each megabyte of heap. */
    private static final long SAFE_LIST_SIZE = 500 * 128;

    @Test
    void anOversizedCallIsRefusedAndTheServerGoesOnServing(@TempDir Path home) {
        try (ServerProcess server = new ServerOptions().heap("128m").start(home)) {
            Database database = server.database();
            database.rows(
                    "UNWIND range(1, $pairs) AS i CALL () { CREATE (:N)-[:R]->(:N) } IN TRANSACTIONS OF 5000 ROWS",
                    "pairs",
                    NODES / 2);
            Row estimate = database.row("CALL hierarchy.estimate('trophic.write', {component: 'ALL'})");

            assertThat(database.error("CALL hierarchy.trophic.write({component: 'ALL'})"))
                    .contains("Not enough memory", "server.memory.heap.max_size", "IN TRANSACTIONS")
                    .contains(estimate.text("requiredMemory").replaceFirst(".* to ", "needs about "));
            assertThat(writtenCount(database)).isZero();

            database.rows("""
                    CALL hierarchy.trophic.stream({component: 'ALL'}) YIELD node, level
                    CALL (node, level) { SET node.trophicLevel = level } IN TRANSACTIONS OF 5000 ROWS""");
            assertThat(writtenCount(database)).isEqualTo(NODES);
            assertThat(database.row("""
        MATCH (a:N)-[:R]->(b:N) WITH a, b LIMIT $safeSize
        WITH collect({source: a, target: b, weight: 1.0}) AS edges
        CALL hierarchy.trophic.stats({relationships: edges, component: 'ALL'}) YIELD relationshipCount
        RETURN relationshipCount""", "safeSize", SAFE_LIST_SIZE).integer("relationshipCount"))
                    .isEqualTo(SAFE_LIST_SIZE);
            assertThat(server.log()).doesNotContain("OutOfMemoryError");
        }
    }

    @Test
    void longKeysAreRefusedBeforeTheyFillTheHeap(@TempDir Path home) {
        try (ServerProcess server = new ServerOptions().heap("128m").start(home)) {
            Database database = server.database();
            database.rows(
                    "UNWIND range(1, 1500) AS i CALL (i) { CREATE (:N {key: 'a' + i + $text})-[:R]->(:N {key: 'b' + i + $text}) } IN TRANSACTIONS OF 20 ROWS",
                    "text",
                    "x".repeat(60_000));

            assertThat(database.error("CALL hierarchy.order.stats({nodeKeyProperty: 'key'})"))
                    .contains("Not enough memory");
            assertThat(database.error("CALL hierarchy.order.stats({groupProperty: 'key'})"))
                    .contains("Not enough memory");
            assertThat(server.log()).doesNotContain("OutOfMemoryError");
        }
    }

    private static long writtenCount(Database database) {
        return database.row("MATCH (n) RETURN count(n.trophicLevel) AS count").integer("count");
    }
}
