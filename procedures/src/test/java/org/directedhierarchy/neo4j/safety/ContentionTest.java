package org.directedhierarchy.neo4j.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.exceptions.TransientException;

/** Eight clients write on overlapping subgraphs while another keeps changing the network. */
class ContentionTest {
    private static final int CLIENTS = 8;
    private static final int ROUNDS = Integer.getInteger("hierarchy.contentionRounds", 8);
    /** Between them these take every route to the relationships. */
    private static final List<Map<String, Object>> SELECTIONS = List.of(
            Map.of(),
            Map.of("nodeLabels", "Low", "relationshipTypes", "R"),
            Map.of("nodeLabels", "High", "relationshipWeightProperty", "weight"),
            Map.of("relationshipTypes", "R", "relationshipWeightProperty", "weight"));

    private final Database database = TestDatabase.empty();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CREATE (a)-[:R {weight: 2, brief: true}]->(b); MATCH ()-[r {brief: true}]->() DELETE r",
                "CREATE (a)-[:R {weight: 2}]->(:Low:High:Brief)-[:R {weight: 2}]->(b); MATCH (n:Brief) DETACH DELETE n"
            })
    void eachGetsAWholeResultOrARetryableError(String changes) {
        database.create("N", "R", Graphs.weighted(Graphs.connected(200, 1_500, 1), 1, 1));
        database.rows("MATCH (n:N) WHERE n.name < 120 SET n:Low");
        database.rows("MATCH (n:N) WHERE n.name >= 80 SET n:High");
        database.rows("UNWIND range(1, 1000) AS i CREATE (:Pad)-[:OTHER]->(:Pad)");
        AtomicBoolean finished = new AtomicBoolean();

        CompletableFuture<Void> changer = inThread(() -> change(changes.split("; "), finished));
        try {
            IntStream.range(0, CLIENTS)
                    .mapToObj(client -> inThread(() -> write(client)))
                    .toList()
                    .forEach(CompletableFuture::join);
        } finally {
            finished.set(true);
        }
        changer.join();

        assertThat(database.values("MATCH (r:HierarchyResult) RETURN count(r)")).containsExactly(2L);
    }

    private void change(String[] createAndDelete, AtomicBoolean finished) {
        while (!finished.get()) {
            attempt("MATCH (n:N) WITH n ORDER BY rand() WITH collect(n) AS nodes UNWIND range(0, 39) AS i"
                    + " WITH nodes[i] AS a, nodes[i + 40] AS b " + createAndDelete[0]);
            attempt(createAndDelete[1]);
        }
    }

    private void write(int client) {
        for (int round = 0; round < ROUNDS; round++) {
            String property = "level" + client + "in" + round;
            Map<String, Object> config = new HashMap<>(SELECTIONS.get(client % SELECTIONS.size()));
            config.putAll(Map.of("writeProperty", property, "resultName", "shared", "keepResults", 2));

            boolean succeeded = attempt("CALL hierarchy.trophic.write($config)", "config", config);

            long lastingNodes = config.containsKey("nodeLabels") ? 120 : 200;
            assertThat(database.values("MATCH (n:N) RETURN count(n[$property])", "property", property))
                    .containsExactly(succeeded ? lastingNodes : 0);
        }
    }

    private boolean attempt(String query, Object... parameters) {
        try {
            database.rows(query, parameters);
            return true;
        } catch (TransientException retryable) {
            return false;
        }
    }

    private static CompletableFuture<Void> inThread(Runnable body) {
        return CompletableFuture.runAsync(body, task -> new Thread(task).start())
                .orTimeout(3, TimeUnit.MINUTES);
    }
}
