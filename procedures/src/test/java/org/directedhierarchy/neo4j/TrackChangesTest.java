package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code trackChanges}: what has not changed stays as it was, and what has is named. */
class TrackChangesTest {
    private static final String VALUES = "MATCH (n:N) WHERE n.name >= 0 RETURN n[$property] ORDER BY n.name";

    private final Database database = TestDatabase.empty();

    @Test
    void aNewNodeAtTheBottomMovesNoLevel() {
        database.create("N", "R", Graphs.connected(1_000, 3_000, 1));
        assertThat(write("trophic", "").get("changes").isNull()).isTrue();
        List<Object> before = values("trophicLevel");
        database.rows("MATCH (n:N) WITH n ORDER BY n.trophicLevel LIMIT 1 CREATE (:N {name: -1})-[:R]->(n)");

        Row row = write("trophic", "");

        List<Object> after = values("trophicLevel");
        IntStream.range(0, 1_000)
                .forEach(node ->
                        assertThat((double) after.get(node)).isCloseTo((double) before.get(node), within(1e-7)));
        assertThat(changes(row))
                .containsEntry("newNodeCount", 1L)
                .containsEntry("returningNodeCount", 1_000L)
                .containsEntry("risers", List.of())
                .containsEntry("fallers", List.of());
        assertThat(row.get("levelDistribution").get("min").asDouble()).isCloseTo(-1, within(1e-7));
        assertThat(database.values("MATCH (r:HierarchyResult) RETURN [r.`changes.newNodeCount`, r.`changes.risers`]"))
                .containsExactly(List.of(1L, List.of()));
    }

    /** In the chain 0 → … → 4, node 0 goes to the top. Ranks 1 2 3 4 5 become 5 1 2 3 4, so ρ = 1 − 6·20/120. */
    @ParameterizedTest
    @CsvSource({
        "trophic, trophicLevel, 5.0, 0",
        "detect, trophicLevel, 5.0, 0",
        "classical, classicalTrophicLevel, 5.0, 4",
        "order, dependencyRank, 4, 4"
    })
    void itNamesWhoMovedAndShiftsOnlyLevels(String analysis, String property, double top, int fallers) {
        database.create(0, 1, 1, 2, 2, 3, 3, 4);
        write(analysis, "");
        database.rows("MATCH (a {name: 0})-[r]->(), (b {name: 4}) DELETE r CREATE (b)-[:R]->(a)");

        // Equal moves come in the nodes' order, which their ids leave to chance.
        Map<String, Object> changes = changes(write(analysis, ", nodeKeyProperty: 'name'"));

        assertThat(((Number) values(property).get(0)).doubleValue()).isCloseTo(top, within(1e-7));
        assertThat((double) changes.get("rankCorrelation")).isCloseTo(0, within(1e-12));
        assertThat(changes)
                .containsEntry("risers", List.of("0"))
                .containsEntry("fallers", List.of("1", "2", "3", "4").subList(0, fallers));
    }

    @Test
    void eachComponentIsShiftedOnItsOwn() {
        database.create(0, 1, 2, 3).rows("MATCH (n:N) SET n.trophicLevel = [10, 11, -5, -4][n.name]");

        write("trophic", ", component: 'ALL'");

        assertThat(values("trophicLevel")).containsExactly(10.0, 11.0, -5.0, -4.0);
    }

    @Test
    void aMoveWithinTwoStandardErrorsIsNone() {
        database.create("N", "R", Graphs.connected(30, 90, 2));
        write("trophic", ", errorProperty: 'error'");
        database.rows(
                "MATCH (n:N) WHERE n.name IN [3, 4] SET n.trophicLevel = n.trophicLevel - n.error * (n.name - 1.5)");
        database.rows("MATCH (n:N) SET n.code = 'c' + n.name");
        // As an earlier release left it, so that the values above pass for its own.
        database.rows("MATCH (r:HierarchyResult) REMOVE r.checksum");

        assertThat(changes(write("trophic", ", errorProperty: 'error', nodeKeyProperty: 'code'")))
                .containsEntry("risers", List.of("c4"));
    }

    @Test
    void aNewcomerPushesNoRankAlongAndOnlyAnUnmarkedCutIsNew() {
        database.create(0, 1, 1, 2, 2, 0, 2, 3, 3, 4);
        write("order", ", relationshipProperty: 'cut'");
        database.rows(
                "MATCH (first {dependencyRank: 0}), (last {name: 4}) CREATE (:N {name: -1})-[:R]->(first), (last)-[:R]->(:N {name: 5})-[:R]->(:N {name: 6})");
        database.rows("MATCH (a {name: 5}), (b {name: 6}) CREATE (b)-[:R]->(a)");
        List<Object> cutBefore = database.values("MATCH ()-[r {cut: true}]->() RETURN id(r)");

        Map<String, Object> changes = changes(write("order", ", relationshipProperty: 'cut'"));

        assertThat(database.values("MATCH ()-[r {cut: true}]->() RETURN id(r)"))
                .hasSize(2)
                .containsAll(cutBefore);
        assertThat(changes)
                .containsEntry("newCutCount", 1L)
                .containsEntry("risers", List.of())
                .containsEntry("newNodeCount", 3L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"magnetic", "compare", "detect"})
    void phasesAndClustersAreTurnedToAgree(String analysis) {
        ring(0, 4, 12, 1);
        write(analysis, ", clusterProperty: 'cluster'");
        database.rows(
                "MATCH (n:N) SET n.phaseAngle = (n.phaseAngle + 1.7) % (2 * pi()), n.cluster = (n.cluster + 1) % 4");
        List<Object> phases = values("phaseAngle");
        List<Object> clusters = values("cluster");

        Map<String, Object> changes = changes(write(analysis, ", clusterProperty: 'cluster'"));

        List<Object> after = values("phaseAngle");
        IntStream.range(0, 48)
                .forEach(node ->
                        assertThat((double) after.get(node)).isCloseTo((double) phases.get(node), within(1e-6)));
        assertThat(values("cluster")).isEqualTo(clusters);
        assertThat(changes.get("previousStructure")).isEqualTo(analysis.equals("detect") ? "PERIODIC" : null);
    }

    @Test
    void cyclesKeepTheirIdsAndStagesWhenANodeIsAddedAndTheirSharesCross() {
        ring(0, 4, 125, 1);
        ring(500, 5, 100, 2);
        assertThat(write("cycles", ", nodeKeyProperty: 'name'").integer("cycleCount"))
                .isEqualTo(2);
        List<Object> ids = values("cycleId");
        List<Object> stages = values("cycleStage");
        // The new node joins the smaller cycle, and is its best-connected member.
        database.rows("""
                MATCH (n:N {cycleId: 1}) WHERE n.cycleStage IN [1, 3] MERGE (hub:N {name: -1})
                FOREACH (any IN CASE n.cycleStage WHEN 1 THEN [1] ELSE [] END | CREATE (n)-[:R]->(hub))
                FOREACH (any IN CASE n.cycleStage WHEN 3 THEN [1] ELSE [] END | CREATE (hub)-[:R]->(n))""");

        Row row = write("cycles", ", nodeKeyProperty: 'name'");

        assertThat(values("cycleId")).isEqualTo(ids);
        assertThat(values("cycleStage")).isEqualTo(stages);
        assertThat(changes(row)).containsEntry("newCycleIds", List.of()).containsEntry("endedCycleIds", List.of());
        assertThat(row.get("cycles").get(0).get("cycleId").asLong()).isEqualTo(1);
        assertThat(row.get("cycles").get(0).get("stageSizes").asList())
                .isEqualTo(
                        database.values(
                                "MATCH (n {cycleId: 1}) WITH n.cycleStage AS stage, count(*) AS size RETURN size ORDER BY stage"));
    }

    @Test
    void aNewCycleNeverGetsTheIdOfOneThatHasEnded() {
        ring(0, 4, 20, 1);
        ring(100, 3, 15, 2);
        database.rows("CALL hierarchy.cycles.write({nodeLabels: 'N'})");

        database.rows("MATCH (n:N {cycleId: 1}) DETACH DELETE n");
        assertThat(changes(write("cycles", ""))).containsEntry("endedCycleIds", List.of(1L));
        assertThat(changes(write("cycles", ""))).containsEntry("endedCycleIds", List.of());
        ring(200, 3, 40, 3);

        assertThat(changes(write("cycles", ""))).containsEntry("newCycleIds", List.of(2L));
        assertThat(changes(write("cycles", ", nodeFilter: 'name < 0', allowEmpty: true")))
                .containsEntry("endedCycleIds", List.of(0L, 2L));
        assertThat(changes(write("cycles", ""))).containsEntry("newCycleIds", List.of(3L, 4L));
    }

    @Test
    void aResultOfFormatOneIsAnEarlierRunAndStaysUnchanged() {
        database.create(0, 1, 1, 2)
                .rows(Checkout.read(Checkout.file("procedures/src/test/resources/formats/result-version-1.cypher")));
        String old = "MATCH (r:HierarchyResult) WHERE r.computedAt.year = 2020 RETURN properties(r)";
        List<Object> before = database.values(old);

        assertThat(changes(write("compare", ", resultName: 'web', keepResults: 2")))
                .containsEntry("newNodeCount", 3L)
                .containsEntry("rankCorrelation", null);
        assertThat(database.values(old)).isEqualTo(before);
    }

    @Test
    void withoutTheKeyThereAreNoChangesAndWithItAResultIsAlwaysKept() {
        database.create(0, 1, 1, 2);
        write("embedding", ", keepResults: 0");

        assertThat(changes(write("embedding", ", keepResults: 0"))).containsEntry("returningNodeCount", 3L);
        assertThat(database.values("MATCH (r:HierarchyResult) RETURN count(r)")).containsExactly(1L);
        assertThat(database.row("CALL hierarchy.embedding.write({nodeLabels: 'N'})")
                        .get("changes")
                        .isNull())
                .isTrue();
    }

    private Row write(String analysis, String more) {
        return database.row("CALL hierarchy." + analysis + ".write({nodeLabels: 'N', trackChanges: true" + more + "})");
    }

    private static Map<String, Object> changes(Row row) {
        return row.get("changes").asMap();
    }

    private List<Object> values(String property) {
        return database.values(VALUES, "property", property);
    }

    /** Groups in a ring. Each node sends edges to six of the next group, at fixed steps, so that all degrees are equal. */
    private void ring(int firstName, int groups, int size, long seed) {
        List<Integer> steps =
                new Random(seed).ints(0, size).distinct().limit(6).boxed().toList();
        database.rows("""
                UNWIND range(0, $groups * $size - 1) AS i CREATE (n:N {name: $first + i}) WITH collect(n) AS nodes
                UNWIND range(0, size(nodes) - 1) AS i UNWIND $steps AS step
                WITH nodes[i] AS a, nodes[(i / $size + 1) % $groups * $size + (i + step) % $size] AS b CREATE (a)-[:R]->(b)""", "groups", groups, "size", size, "first", firstName, "steps", steps);
    }
}
