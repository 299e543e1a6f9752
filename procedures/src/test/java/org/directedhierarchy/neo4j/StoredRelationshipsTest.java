package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The way from an edge back to its stored relationships: the {@code relationships} column, and {@code relationshipProperty}. */
class StoredRelationshipsTest {
    private static final String WEIGHT = "relationshipWeightProperty: 'w'";
    private static final String MARKED = "MATCH ()-[r]->() WHERE r.mark IS NOT NULL RETURN r.name";

    private final Database database = TestDatabase.empty();

    /** A ring whose lightest edge, from c to a, is two relationships. The others with a long name make no edge of it. */
    @BeforeEach
    void createRing() {
        database.rows("""
                CREATE (a:N), (b:N), (c:N), (a)-[:R {name: 'ab', w: 5}]->(b), (b)-[:R {name: 'bc', w: 5}]->(c),
                    (c)-[:R {name: 'ca1', w: 1}]->(a), (c)-[:R {name: 'ca2', w: 2}]->(a),
                    (c)-[:R {name: 'weightless', w: 0}]->(a), (a)-[:R {name: 'selfLoop', w: 1}]->(a),
                    (c)-[:OTHER {name: 'unselected', w: 1}]->(a), (:N)-[:R {name: 'elsewhere', w: 1}]->(:N)""");
    }

    @ParameterizedTest
    @CsvSource({
        "trophic, NATURAL", "trophic, REVERSE", "magnetic, NATURAL", "magnetic, REVERSE",
        "order, NATURAL", "order, REVERSE", "cycles, NATURAL", "cycles, REVERSE"
    })
    void everyRowListsExactlyTheRelationshipsBetweenItsEnds(String analysis, String orientation) {
        Database library = TestDatabase.with(
                "doubledRing",
                () -> PlantedNetwork.of(
                                new PlantedOptions(PlantedStructure.PERIODIC, 60, 12, 3, 0.05, 0, false, 1),
                                Work.sequential())
                        .graph());
        library.rows("MATCH (a:doubledRing)-[:doubledRing]->(b) WHERE a.name % 2 = 0 MERGE (a)-[:doubled]->(b)");
        Map<String, Object> config = TestDatabase.select(
                "doubledRing",
                "relationshipTypes",
                List.of("doubledRing", "doubled"),
                "aggregation",
                "COUNT",
                "orientation",
                orientation);

        List<Row> rows = library.rows(
                """
                CALL hierarchy.%s.relationships($config) YIELD source, target, weight, relationships
                RETURN weight, [r IN relationships | elementId(r)] AS listed, [(source)%s(target) | elementId(r)] AS stored""".formatted(analysis, orientation.equals("NATURAL") ? "-[r]->" : "<-[r]-"), "config", config);

        assertThat(rows)
                .anyMatch(row -> row.number("weight") == 2)
                .allSatisfy(row -> assertThat(row.get("listed").asList())
                        .hasSize((int) row.number("weight"))
                        .containsExactlyInAnyOrderElementsOf(row.get("stored").asList()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"trophic", "magnetic"})
    void whatMakesNoEdgeIsNotListed(String analysis) {
        assertThat(database.values("CALL hierarchy." + analysis + ".relationships({relationshipTypes: 'R', " + WEIGHT
                        + "}) YIELD relationships RETURN [r IN relationships | r.name]"))
                .extracting(names -> Set.<Object>copyOf((List<?>) names))
                .containsExactlyInAnyOrder(Set.of("ab"), Set.of("bc"), Set.of("ca1", "ca2"));
    }

    @ParameterizedTest
    @CsvSource({"trophic, NATURAL", "trophic, REVERSE", "magnetic, NATURAL", "magnetic, REVERSE"})
    void parallelRelationshipsAllStoreTheAdvanceAndTheOtherSelectedOnesLoseIt(String analysis, String orientation) {
        String keys = "relationshipTypes: 'R', orientation: '" + orientation + "', " + WEIGHT;
        database.rows("MATCH ()-[r]->() SET r.mark = 'stale'");

        Row written =
                database.row("CALL hierarchy." + analysis + ".write({relationshipProperty: 'mark', " + keys + "})");

        assertThat(counts(written)).containsExactly(4L, 3L);
        assertThat(database.values(MARKED)).containsExactlyInAnyOrder("ab", "bc", "ca1", "ca2", "unselected");
        assertThat(
                        database.values(
                                "CALL hierarchy." + analysis + ".relationships({" + keys
                                        + "}) YIELD advance, relationships UNWIND relationships AS r RETURN r.mark = advance AND advance <> 0"))
                .containsExactly(true, true, true, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NATURAL", "REVERSE"})
    void marksFollowTheCutAsItMovesAndGoWithTheLoop(String orientation) {
        String write =
                "CALL hierarchy.order.write({relationshipTypes: 'R', relationshipProperty: 'mark', orientation: '"
                        + orientation + "', " + WEIGHT + "})";

        assertThat(counts(database.row(write))).containsExactly(2L, 0L);
        assertThat(database.values("MATCH ()-[r {mark: true}]->() RETURN r.name"))
                .containsExactlyInAnyOrder("ca1", "ca2");

        database.rows("MATCH ()-[r {name: 'ab'}]->() SET r.w = 2.5");
        assertThat(counts(database.row(write))).containsExactly(1L, 2L);
        assertThat(database.values(MARKED)).containsExactly("ab");

        database.rows("MATCH ()-[r {name: 'bc'}]->() DELETE r");
        assertThat(counts(database.row(write))).containsExactly(0L, 1L);
        assertThat(database.values(MARKED)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"order, ca1", "trophic, ab bc ca1", "magnetic, ab bc ca1"})
    void ofListedRelationshipsOnlyThoseAreTouchedAndEachOnce(String analysis, String names) {
        String listed = "MATCH ()-[r]->() WHERE r.name IN ['ab', 'bc', 'ca1'] WITH collect(r) AS once CALL hierarchy."
                + analysis;
        String keys = "relationships: once + once, " + WEIGHT;
        String[] expected = names.split(" ", -1);

        Row written = database.row(listed + ".write({relationshipProperty: 'mark', " + keys
                + "}) YIELD relationshipPropertiesWritten RETURN *");

        assertThat(written.integer("relationshipPropertiesWritten")).isEqualTo(expected.length);
        assertThat(database.values(MARKED)).containsExactlyInAnyOrder((Object[]) expected);
        assertThat(database.values(listed + ".relationships({" + keys
                        + "}) YIELD relationships UNWIND relationships AS r RETURN r.name"))
                .containsExactlyInAnyOrder((Object[]) expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"order", "trophic", "magnetic"})
    void edgesGivenAsMapsHaveNoRelationships(String analysis) {
        String maps = "MATCH (a)-[:R]->(b) WITH collect({source: a, target: b}) AS maps CALL hierarchy." + analysis;

        Row written = database.row(
                maps + ".write({relationships: maps, relationshipProperty: 'mark'}) YIELD warnings RETURN warnings");

        assertThat(written.warnings()).anyMatch(warning -> warning.contains("was written nowhere"));
        assertThat(database.values(MARKED)).isEmpty();
        assertThat(database.values(maps
                        + ".relationships({relationships: maps}) YIELD relationships RETURN DISTINCT relationships"))
                .containsExactly(List.of());
    }

    @Test
    void relationshipsThatAreNotYetCommittedAreListed() {
        assertThat(database.values("""
                        CREATE (a:New)-[:R {name: 'there', w: 2}]->(:New)-[:R {name: 'back', w: 1}]->(a) WITH a
                        CALL hierarchy.order.relationships({nodeLabels: 'New', relationshipWeightProperty: 'w'}) YIELD relationships
                        RETURN [r IN relationships | r.name]""")).containsExactly(List.of("back"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"order", "trophic", "magnetic"})
    void theWeightsAreNotOverwritten(String analysis) {
        assertThat(database.error("CALL hierarchy." + analysis + ".write({relationshipProperty: 'w', " + WEIGHT + "})"))
                .contains("holds the weights");
    }

    private static List<Long> counts(Row written) {
        return List.of(
                written.integer("relationshipPropertiesWritten"), written.integer("relationshipPropertiesRemoved"));
    }
}
