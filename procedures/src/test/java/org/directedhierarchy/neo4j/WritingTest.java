package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Eventually;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** What the {@code write} procedures store, clear and leave alone. */
class WritingTest {
    private final Database database = Examples.withSamples(TestDatabase.empty());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            trophic  |                       | level                 | node.trophicLevel
            trophic  | , writeProperty: 'h'  | level                 | node.h
            magnetic | , clusterProperty: 'c' | phase, cluster       | node.phaseAngle, node.c
            compare  |                       | level, phase          | node.trophicLevel, node.phaseAngle
            compare  | , levelProperty: false, phaseProperty: 'p' | phase | node.p
            detect   | , clusterProperty: 'c' | level, phase, cluster | node.trophicLevel, node.phaseAngle, node.c
            """)
    void writeStoresWhatStreamYieldsAndNothingElse(String analysis, String keys, String columns, String properties) {
        int count = columns.split(",").length;

        Row written = write(analysis, "nodeLabels: 'Crop'" + (keys == null ? "" : keys));

        assertThat(database.values("CALL hierarchy." + analysis + ".stream({nodeLabels: 'Crop'}) YIELD node, " + columns
                        + " RETURN [" + columns + "] = [" + properties + "] AND size(keys(node)) = " + (count + 1)))
                .hasSize((int) written.integer("nodeCount"))
                .containsOnly(true);
        assertThat(written.integer("nodePropertiesWritten")).isEqualTo(count * written.integer("nodeCount"));
        assertThat(database.values("MATCH (n:Species) RETURN DISTINCT keys(n)")).containsExactly(List.of("name"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"trophic", "magnetic", "compare", "detect"})
    void theResultNodeHoldsEveryScalarColumn(String analysis) throws IOException {
        Row written = write(analysis, "nodeLabels: ['Species', 'Crop'], relationshipTypes: 'FEEDS', keepResults: 1");

        Map<String, Object> stored =
                database.row("MATCH (r:HierarchyResult) RETURN r").get("r").asMap();

        Map<String, Object> scalars = written.findings();
        scalars.values().removeIf(value -> value == null || value instanceof Map || value instanceof List);
        scalars.keySet().removeIf(column -> column.matches("(node|relationship)Properties(Written|Removed)"));
        assertThat(stored)
                .containsAllEntriesOf(scalars)
                .contains(entry("name", "Crop|Species/FEEDS"), entry("analysis", analysis), entry("formatVersion", 1L))
                .contains(entry("warnings", written.warnings()))
                .containsKeys("preProcessingMillis", "computeMillis");
        assertThat(stored.get("computedAt")).isInstanceOf(ZonedDateTime.class);
        JsonNode configuration = new ObjectMapper().readTree((String) stored.get("configuration"));
        assertThat(configuration.get("nodeLabels").toString()).isEqualTo("[\"Crop\",\"Species\"]");
        assertThat(configuration.get("tolerance").asDouble()).isEqualTo(1e-10);
    }

    @Test
    void anyNameSurvivesAsJson() throws IOException {
        String name = "a \"b\" \\ \n\t é 種";
        database.rows("CALL hierarchy.compare.write({resultName: $name})", "name", name);

        String json = database.row("MATCH (r:HierarchyResult) RETURN r.configuration AS json")
                .text("json");

        assertThat(new ObjectMapper().readTree(json).get("resultName").asText()).isEqualTo(name);
    }

    @Test
    void theNewestResultsAreKeptPerNameAndAnalysis() {
        write("compare", "resultName: 'other'");
        write("detect", "resultName: 'web'");
        for (int k = 2; k <= 5; k++) {
            write("compare", "resultName: 'web', keepResults: 3, clusterCounts: " + k);
        }
        assertThat(history()).containsExactly(3L, 4L, 5L);

        write("compare", "resultName: 'web', keepResults: 0");
        assertThat(history()).containsExactly(3L, 4L, 5L);

        database.rows("MATCH (r:HierarchyResult) CREATE (r)<-[:ABOUT]-(:Note)");
        write("compare", "resultName: 'web', clusterCounts: 6");
        assertThat(history()).containsExactly(6L);
        assertThat(database.values("MATCH (r:HierarchyResult) RETURN count(r)")).containsExactly(3L);
    }

    @Test
    void aResultOfFormatVersionOneIsPartOfTheHistory() {
        database.rows(Checkout.read(Checkout.file("procedures/src/test/resources/formats/result-version-1.cypher")));
        Map<String, Object> old =
                database.row("MATCH (r:HierarchyResult) RETURN r").get("r").asMap();

        write("compare", "nodeLabels: 'Crop', resultName: 'web', keepResults: 2");

        List<Row> both = database.rows("MATCH (r:HierarchyResult) RETURN r ORDER BY r.computedAt");
        assertThat(both.get(0).get("r").asMap()).isEqualTo(old);
        old.forEach((key, value) ->
                assertThat(both.get(1).get("r").get(key).asObject()).as(key).hasSameClassAs(value));
        write("compare", "resultName: 'web'");
        assertThat(history()).hasSize(1);
    }

    @Test
    void aResultOfANewerFormatIsLeftUntouchedWithAWarning() {
        database.rows("CREATE (:HierarchyResult {name: 'web', analysis: 'compare', formatVersion: 2})");

        assertThat(write("compare", "resultName: 'web'").warnings())
                .anyMatch(text -> text.contains("formatVersion 2") && text.contains("upgrade"));
        assertThat(database.values("MATCH (r:HierarchyResult) RETURN r.formatVersion"))
                .containsExactlyInAnyOrder(1L, 2L);
    }

    @Test
    void withoutACycleDetectClearsPhasesAndClusters() {
        database.rows("MATCH (n:Species) SET n.phaseAngle = 1.0, n.c = 1");

        Row written = write("detect", "nodeLabels: 'Species', clusterProperty: 'c'");

        assertThat(written.findings())
                .contains(entry("structure", "LINEAR"), entry("clusterCount", null), entry("period", null))
                .contains(entry("nodePropertiesRemoved", 2 * written.integer("nodeCount")));
        assertThat(database.values("MATCH (n:Species) RETURN coalesce(n.phaseAngle, n.c)"))
                .containsOnlyNulls();
        assertThat(database.values("CALL hierarchy.detect.stream({nodeLabels: 'Species'}) YIELD phase, cluster"
                        + " RETURN coalesce(phase, cluster)"))
                .containsOnlyNulls();
    }

    @Test
    void withoutLabelsANodeThatHasNoEdgeIsNotSelected() {
        database.rows("CREATE (:Species {name: 'alone', trophicLevel: 7}), (:Species {trophicLevel: 8})-[:FEEDS]->()");

        assertThat(write("trophic", "relationshipTypes: 'FEEDS'").integer("nodePropertiesRemoved"))
                .isEqualTo(1);
        assertThat(database.values("MATCH (n {name: 'alone'}) RETURN n.trophicLevel"))
                .containsExactly(7L);
    }

    @Test
    void aRollbackTakesEverythingBack() {
        try (Session session = database.driver().session();
                Transaction transaction = session.beginTransaction()) {
            transaction.run("CALL hierarchy.compare.write()").consume();
            assertThat(transaction.run("MATCH (r:HierarchyResult) RETURN r").list())
                    .hasSize(1);
            transaction.rollback();
        }

        assertThat(database.values("MATCH (n) RETURN DISTINCT keys(n)")).containsExactly(List.of("name"));
    }

    @Test
    void aBrokenConstraintLeavesNothingWritten() {
        database.rows("CREATE CONSTRAINT one FOR (n:Crop) REQUIRE n.c IS UNIQUE");
        try {
            assertThat(database.error("CALL hierarchy.compare.write({nodeLabels: 'Crop', clusterProperty: 'c'})"))
                    .contains("already exists");
        } finally {
            database.rows("DROP CONSTRAINT one");
        }

        assertThat(database.values("MATCH (n) RETURN DISTINCT keys(n)")).containsExactly(List.of("name"));
    }

    @Test
    void aUniqueNameForResultsIsExplained() {
        database.rows("CREATE CONSTRAINT one FOR (r:HierarchyResult) REQUIRE r.name IS UNIQUE");
        try {
            write("trophic", "resultName: 'web', keepResults: 2");

            assertThat(database.error("CALL hierarchy.trophic.write({resultName: 'web', keepResults: 2})"))
                    .contains("The result node breaks a constraint", "use an index");
            assertThat(write("trophic", "resultName: 'web', keepResults: 1").integer("nodeCount"))
                    .isPositive();
        } finally {
            database.rows("DROP CONSTRAINT one");
        }
    }

    @Test
    void twoOpenFirstWritesLeaveOneResult() {
        String call = "CALL hierarchy.trophic.write({nodeLabels: $label, resultName: 'first', keepResults: 1})";
        try (Session session = database.driver().session();
                Transaction first = session.beginTransaction()) {
            first.run(call, Map.of("label", "Crop")).consume();
            CompletableFuture<?> second = CompletableFuture.runAsync(() -> database.rows(call, "label", "Species"));
            Eventually.holds(
                    "the second write to wait or end",
                    () -> second.isDone()
                            || !database.rows("SHOW TRANSACTIONS WHERE status STARTS WITH 'Blocked'")
                                    .isEmpty());
            first.commit();
            second.join();
        }

        assertThat(database.values("MATCH (r:HierarchyResult) RETURN r.configuration CONTAINS 'Species'"))
                .containsExactly(true);
    }

    @Test
    void aReadOnlyDatabaseRefusesBeforeAnythingIsRead() {
        database.rows("MATCH ()-[r:FOLLOWED_BY]->() SET r.plots = -1");
        String call = "CALL hierarchy.trophic.write({nodeLabels: 'Crop', relationshipWeightProperty: 'plots'})";
        assertThat(database.error(call)).contains("is -1");
        Config settings = ((GraphDatabaseAPI) TestDatabase.embedded())
                .getDependencyResolver()
                .resolveDependency(Config.class);
        settings.setDynamic(GraphDatabaseSettings.read_only_database_default, true, "test");
        try {
            assertThat(database.error(call)).contains("read-only").doesNotContain("is -1");
        } finally {
            settings.setDynamic(GraphDatabaseSettings.read_only_database_default, false, "test");
        }
    }

    private Row write(String analysis, String keys) {
        return database.row("CALL hierarchy." + analysis + ".write({" + keys + "})");
    }

    private List<Object> history() {
        return database.values("MATCH (r:HierarchyResult {name: 'web', analysis: 'compare'})"
                + " RETURN r.clusterCount ORDER BY r.computedAt");
    }
}
