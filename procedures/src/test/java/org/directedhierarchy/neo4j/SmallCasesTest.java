package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Small networks of the kinds that break similar tools, each with an answer in closed form. */
class SmallCasesTest {
    private static final double PI = Math.PI;

    private final Database database = TestDatabase.empty();

    @Test
    void aCycleNeedsNoSourceNodeAndRoundingNoiseIsNotDownward() {
        database.create(0, 1, 1, 2, 2, 0, 2, 3);

        assertLevels("{}", 3.0 / 4, 0, 0, 0, 1);
        assertThat(database.row("CALL hierarchy.trophic.stats()").integer("downwardRelationships"))
                .isZero();
    }

    @Test
    void twoNodesThatFeedEachOtherShareALevel() {
        database.create(0, 1, 1, 2, 2, 1);

        assertLevels("{}", 2.0 / 3, 0, 1, 1);
    }

    @Test
    void aShortcutPullsLevelsTogether() {
        database.create(0, 1, 1, 2, 0, 2, 2, 3);

        assertLevels("{}", 1.0 / 12, 0, 2.0 / 3, 4.0 / 3, 7.0 / 3);
    }

    @Test
    void aSelfLoopCountsOnlyWhenKept() {
        database.create(0, 1, 1, 1, 1, 2);

        assertLevels("{}", 0, 0, 1, 2);
        assertLevels("{selfLoops: 'KEEP'}", 1.0 / 3, 0, 1, 2);
        assertThat(database.row("CALL hierarchy.trophic.stats()").findings())
                .contains(entry("selfLoopCount", 1L), entry("relationshipCount", 2L));
    }

    @Test
    void severalComponentsAreSolvedApartOrLeftOutWithAWarning() {
        database.create(0, 1, 2, 3, 3, 4).rows("CREATE (:N {name: 5})");
        String all = "{nodeLabels: 'N', component: 'ALL'}";

        assertLevels(all, 0, 0, 1, 0, 1, 2, 0);
        assertThat(column("trophic", all, "componentId")).containsExactly(1, 1, 0, 0, 0, 2);
        assertThat(column("trophic", all, "rank")).containsExactly(0, 1, 0, 1, 2, 0);
        assertThat(column("magnetic", all, "rank")).hasSize(6);
        assertLevels("{nodeLabels: 'N'}", 0, 0, 1, 2);
        Row weak = database.row("CALL hierarchy.trophic.stats({nodeLabels: 'N'})");
        assertThat(weak.integer("excludedNodeCount")).isEqualTo(3);
        assertThat(weak.warnings()).singleElement().asString().contains("3 of the 6 nodes", "'ALL'");
    }

    @Test
    void noEdgesIsAnErrorThatSaysSo() {
        database.rows("CREATE (:N), (:N)");

        assertThat(database.error("CALL hierarchy.trophic.stream({nodeLabels: 'N'})"))
                .contains("No edge to analyse", "`N`");
        assertThat(database.error("CALL hierarchy.magnetic.stats()")).contains("No edge to analyse");
    }

    @Test
    void parallelEdgesMergeOrAreCounted() {
        database.create(0, 1, 0, 1, 1, 0);

        assertLevels("{}", 1, 0, 0);
        assertLevels("{aggregation: 'COUNT'}", 8.0 / 9, 0, 1.0 / 3);
    }

    @Test
    void aLongPathTurnsAQuarterAtEachStep() {
        database.create("N", "R", Graphs.path(200));

        assertPhases(
                "{g: 0.25}",
                0,
                IntStream.range(0, 200).mapToDouble(node -> node * PI / 2).toArray());
    }

    @Test
    void aTriangleAtOneThirdIsSingular() {
        database.create(0, 1, 1, 2, 2, 0);

        assertPhases("{clusterCount: 3}", 0, 0, 2 * PI / 3, 4 * PI / 3);
    }

    @Test
    void aRepeatedEigenvalueIsWarnedOf() {
        Row stats = database.create(0, 1, 1, 2, 2, 0).row("CALL hierarchy.magnetic.stats({g: 0.5})");

        assertThat(stats.number("eigenvalue")).isCloseTo(0.5, within(1e-9));
        assertThat(stats.warnings()).anyMatch(warning -> warning.contains("not unique"));
    }

    @Test
    void oneEdgeIsEnough() {
        database.create(0, 1);

        assertPhases("{}", 0, 0, PI / 2);
    }

    @Test
    void aPerfectHierarchyIsATieAndSoLinear() {
        Row stats = database.create(0, 1, 1, 2).row("CALL hierarchy.compare.stats()");

        assertThat(stats.text("preferredModel")).isEqualTo("LINEAR");
        assertThat(stats.number("linearLogLikelihood")).isCloseTo(-2 * Math.log(2), within(1e-9));
        assertThat(stats.number("periodicLogLikelihood")).isCloseTo(-2 * Math.log(2), within(1e-9));
        assertThat(stats.warnings()).anyMatch(text -> text.contains("at its bound"));
    }

    @Test
    void aNodeWithNoPhaseHasNoAmplitude() {
        database.create(0, 1, 1, 0, 0, 2, 2, 1);

        assertThat(column("magnetic", "{}", "amplitude")).containsExactly(new double[] {1, 1, 0}, within(1e-9));
        assertThat(column("magnetic", "{}", "phase")).containsExactly(new double[] {0, 0, 0}, within(1e-9));
        assertThat(database.row("CALL hierarchy.magnetic.stats()").warnings())
                .anyMatch(text -> text.contains("no phase"));
    }

    @Test
    void theOrderOfInsertionDoesNotMatter() {
        database.create("N", "R", Graphs.connected(60, 200, 1));
        double[] levels = column("trophic", "{}", "level");
        double[] phases = column("magnetic", "{}", "phase");
        double eigenvalue = database.row("CALL hierarchy.magnetic.stats()").number("eigenvalue");
        database.rows("MATCH (n:N) WITH n ORDER BY n.name * 37 % 60 CREATE (:Copy {name: n.name})");
        database.rows("""
                MATCH (a:N)-->(b:N), (c:Copy {name: a.name}), (d:Copy {name: b.name})
                WITH c, d ORDER BY d.name DESC CREATE (c)-[:R]->(d)""");

        assertThat(column("trophic", "{nodeLabels: 'Copy'}", "level")).containsExactly(levels, within(1e-8));
        assertPhases("{nodeLabels: 'Copy'}", eigenvalue, phases);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e12})
    void theScaleOfWeightsDoesNotMatter(double scale) {
        database.create("N", "R", Graphs.weighted(Graphs.connected(60, 200, 2), 2, 3));
        String config = "{relationshipWeightProperty: 'weight'}";
        double[] levels = column("trophic", config, "level");
        double[] phases = column("magnetic", config, "phase");
        database.rows("MATCH ()-[r]->() SET r.weight = r.weight * $scale", "scale", scale);

        assertThat(column("trophic", config, "level")).containsExactly(levels, within(1e-8));
        assertThat(column("magnetic", config, "phase")).containsExactly(phases, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"two words", "a:b", "back`tick", "Espèce 種", "100%s", "\\u0060) RETURN 1 //", "it's \"so\""})
    void oddNamesWork(String name) {
        try (Transaction transaction = TestDatabase.embedded().beginTx()) {
            Node low = transaction.createNode(Label.label(name));
            low.createRelationshipTo(transaction.createNode(Label.label(name)), RelationshipType.withName(name))
                    .setProperty(name, 2);
            transaction.commit();
        }
        database.create(0, 1, 1, 2);

        database.rows("""
                CALL hierarchy.trophic.write({nodeLabels: $name, relationshipTypes: $name,
                    relationshipWeightProperty: $name, writeProperty: $name, keepResults: 1})""", "name", name);

        assertThat(database.values("MATCH (n) WHERE n[$name] IS NOT NULL RETURN n[$name]", "name", name))
                .containsExactlyInAnyOrder(0.0, 1.0);
        assertThat(database.values("MATCH (r:HierarchyResult) RETURN r.name")).containsExactly(name + "/" + name);
    }

    @Test
    void aMisspeltLabelIsAnErrorWithASuggestion() {
        database.rows("CREATE (:Species)-[:R]->(:Species)");

        assertThat(database.error("CALL hierarchy.trophic.stream({nodeLabels: ['Speces']})"))
                .contains("Unknown label `Speces`", "Did you mean `Species`?");
    }

    @Test
    void aNodeThatWasCutOffLosesItsLevel() {
        database.create(0, 1, 1, 2, 2, 3).rows("CALL hierarchy.trophic.write({nodeLabels: 'N'})");
        database.rows("MATCH ({name: 3})-[r]-() DELETE r");

        Row written = database.row("CALL hierarchy.trophic.write({nodeLabels: 'N'})");

        assertThat(written.findings()).contains(entry("nodePropertiesWritten", 3L), entry("nodePropertiesRemoved", 1L));
        assertThat(database.values("MATCH (n) WHERE n.trophicLevel IS NULL RETURN n.name"))
                .containsExactly(3L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{nodeLabels: 'Fresh', relationshipTypes: 'NEW'}"})
    void uncommittedDataIsSeen(String config) {
        assertThat(database.values("CREATE (:Fresh)-[:NEW]->(:Fresh)-[:NEW]->(:Fresh) WITH 1 AS created"
                        + " CALL hierarchy.trophic.stream(" + config + ") YIELD level RETURN round(level, 9)"))
                .containsExactlyInAnyOrder(0.0, 1.0, 2.0);
    }

    private double[] column(String analysis, String config, String column) {
        return database
                .rows("CALL hierarchy." + analysis + ".stream(" + config + ") YIELD node, " + column + " RETURN "
                        + column + " ORDER BY node.name")
                .stream()
                .mapToDouble(row -> row.number(column))
                .toArray();
    }

    private void assertLevels(String config, double incoherence, double... levels) {
        assertThat(column("trophic", config, "level")).containsExactly(levels, within(1e-9));
        assertThat(database.row("CALL hierarchy.trophic.stats(" + config + ")").number("incoherence"))
                .isCloseTo(incoherence, within(1e-9));
    }

    private void assertPhases(String config, double eigenvalue, double... expected) {
        double[] phases = column("magnetic", config, "phase");
        assertThat(phases).hasSameSizeAs(expected);
        for (int node = 0; node < phases.length; node++) {
            assertThat(phases[node]).isGreaterThanOrEqualTo(0).isLessThan(2 * PI);
            assertThat(Math.IEEEremainder(phases[node] - phases[0] - expected[node] + expected[0], 2 * PI))
                    .isCloseTo(0, within(1e-7));
        }
        assertThat(database.row("CALL hierarchy.magnetic.stats(" + config + ")").number("eigenvalue"))
                .isCloseTo(eigenvalue, within(1e-9));
    }
}
