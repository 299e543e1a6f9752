package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Node;

/** The summaries, as a client receives them. */
class SummaryProceduresTest {
    private final Database database = TestDatabase.empty();

    @Test
    void layersAreNamedWithTheirSizesAndFlowsWithTheirCounts() {
        Row summary = database.create(0, 2, 1, 2, 1, 3, 2, 4).row("CALL hierarchy.trophic.summary()");

        assertThat(drawn(summary))
                .containsExactly("Level 0 (2) -[3 edges]-> Level 1 (2)", "Level 1 (2) -[1 edge]-> Level 2 (1)");
        assertThat(summary.get("groups").get(0).asMap())
                .isEqualTo(Map.of("name", "Level 0 (2)", "group", 0L, "size", 2L, "examples", List.of("1", "0")));
        assertThat(summary.get("flows").get(0).asMap())
                .isEqualTo(Map.of("source", 0L, "target", 1L, "count", 3L, "weight", 3.0));
        assertThat(summary.get("nodes").get(0).asNode().labels()).containsExactly("HierarchyLayer");
        assertThat(database.values("MATCH (n) RETURN count(n)")).containsExactly(5L);
    }

    @Test
    void clustersFormTheCycle() {
        Row summary =
                database.create("N", "R", Graphs.ring(6)).row("CALL hierarchy.magnetic.summary({clusterCount: 3})");

        assertThat(drawn(summary))
                .containsExactly(
                        "Cluster 0 (2) -[2 edges]-> Cluster 1 (2)",
                        "Cluster 1 (2) -[2 edges]-> Cluster 2 (2)",
                        "Cluster 2 (2) -[2 edges]-> Cluster 0 (2)");
    }

    @Test
    void phasesThatMakeOneClusterPointToCycles() {
        Examples.withShipments(database);
        String call = "CALL hierarchy.%s.summary({nodeLabels: '%s', relationshipWeightProperty: '%s'})";

        assertThat(database.row(call.formatted("magnetic", "Screen", "count")).warnings())
                .anyMatch(text -> text.contains("one cluster") && text.contains("cycles.summary"));
        assertThat(database.row(call.formatted("cycles", "Screen", "count"))
                        .get("nodes")
                        .size())
                .isEqualTo(4);
        assertThat(database.row(call.formatted("magnetic", "Crop", "plots")).warnings())
                .noneMatch(text -> text.contains("one cluster"));
    }

    @Test
    void flowsAddUpToTheNetwork() {
        database.create("N", "R", Graphs.weighted(Graphs.connected(80, 300, 1), 2, 1));
        Row stored = database.row("MATCH ()-[r]->() RETURN count(r) AS count, round(sum(r.weight), 6) AS weight");

        for (String analysis : List.of("trophic", "magnetic")) {
            Row summed = database.row("CALL hierarchy." + analysis + ".summary({relationshipWeightProperty: 'weight'})"
                    + " YIELD flows UNWIND flows AS flow"
                    + " RETURN sum(flow.count) AS count, round(sum(flow.weight), 6) AS weight");
            assertThat(summed.findings()).isEqualTo(stored.findings());
        }
    }

    @Test
    void aTallNetworkGetsTallerLayersUnlessTheCallerChooses() {
        database.create("N", "R", Graphs.path(300));

        assertThat(names("{}")).hasSize(20).startsWith("Level 0 (8)", "Level 16 (16)");
        assertThat(names("{layerHeight: 149.5}"))
                .containsExactly("Level 0 (75)", "Level 149.5 (150)", "Level 299 (75)");
        assertThat(database.error("CALL hierarchy.trophic.summary({layerHeight: 1})"))
                .contains("at most 200 groups", "`layerHeight`");
    }

    @Test
    void twoSummariesInOneQueryShareNoNode() {
        database.create(0, 1, 1, 2);

        assertThat(database.values("""
                        CALL hierarchy.trophic.summary() YIELD nodes AS layers
                        CALL hierarchy.magnetic.summary() YIELD nodes AS clusters
                        UNWIND layers + clusters AS node RETURN DISTINCT node""")).hasSize(6);
    }

    @Test
    void aMisspeltCaptionIsAnError() {
        assertThat(database.create(0, 1).error("CALL hierarchy.trophic.summary({captionProperty: 'naame'})"))
                .contains("`naame`", "Did you mean `name`?");
    }

    private List<Object> names(String config) {
        return database.values("CALL hierarchy.trophic.summary(" + config + ") YIELD groups"
                + " UNWIND groups AS group RETURN group.name");
    }

    private static List<String> drawn(Row summary) {
        Map<String, String> captions = summary.get("nodes").asList(Value::asNode).stream()
                .collect(Collectors.toMap(
                        Node::elementId, node -> node.get("name").asString()));
        return summary.get("relationships").asList(Value::asRelationship).stream()
                .map(flow -> captions.get(flow.startNodeElementId()) + " -[" + flow.type() + "]-> "
                        + captions.get(flow.endNodeElementId()))
                .toList();
    }

    @Test
    void aQueryInSeveralTransactionsCanReturnTheMaps() {
        assertThat(
                        TestDatabase.empty()
                                .create(0, 1, 1, 2)
                                .values(
                                        "CALL () { CALL hierarchy.trophic.summary() YIELD groups RETURN groups } IN TRANSACTIONS RETURN size(groups)"))
                .containsExactly(3L);
    }
}
