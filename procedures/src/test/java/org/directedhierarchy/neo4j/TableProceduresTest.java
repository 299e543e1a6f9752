package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A table of counts through Cypher. */
class TableProceduresTest {
    private static final String KEYS = "relationshipWeightProperty: 'n'";

    private final Database database = TestDatabase.empty();

    @BeforeEach
    void createARingOfThirty() {
        database.rows("""
                UNWIND range(0, 29) AS i CREATE (n:N {name: 's' + i}) WITH collect(n) AS ring
                UNWIND range(0, 29) AS i WITH ring[i] AS a, ring[(i + 1) % 30] AS b, i
                CREATE (a)-[:R {n: 300 + i}]->(b), (b)-[:R {n: 100 + i}]->(a)""");
    }

    @Test
    void theMainLoopHoldsNodesAndTheirNames() {
        Row row = database.row(
                "CALL hierarchy.detect.write({" + KEYS + "}) YIELD evidence, clusterCount, mainLoops"
                        + " RETURN evidence, clusterCount, [n IN mainLoops[0].nodes | n.name] = mainLoops[0].names AS same, mainLoops[0].share AS share");

        assertThat(List.of(
                        row.text("evidence"),
                        row.integer("clusterCount"),
                        row.get("same").asBoolean(),
                        row.get("share").asDouble()))
                .containsExactly("EVENTS", 30L, true, 1.0);
    }

    @Test
    void cyclesListsTheTurnUnlessItIsGivenALimit() {
        assertThat(database.values(
                        "CALL hierarchy.cycles.stream({" + KEYS + "}) YIELD stage RETURN count(DISTINCT stage)"))
                .containsExactly(30L);
        assertThat(database.row("CALL hierarchy.cycles.stats({maxStages: 12, " + KEYS + "})")
                        .warnings())
                .anyMatch(text -> text.contains("`maxStages` to 30"));
    }

    @Test
    void aSummaryDrawsOnlyTheHeavierFlows() {
        assertThat(database.values("CALL hierarchy.cycles.summary({minShare: 0.97, " + KEYS
                        + "}) YIELD relationships, flows RETURN [size(relationships), size(flows)]"))
                .containsExactly(List.of(10L, 30L));
    }
}
