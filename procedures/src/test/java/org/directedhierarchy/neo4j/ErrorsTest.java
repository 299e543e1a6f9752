package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An error names what is at fault, the value found and what would work, and nothing is written. */
class ErrorsTest {
    private final Database database = TestDatabase.empty();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            trophic  | nodeLabel: 'N', zerolevl: 'MIN'    | `nodeLabel`; `nodeLabels`?; `zerolevl`; `zeroLevel`?
            trophic  | relationshipTypes: 'FEED'          | type `FEED`; Did you mean `FEEDS`?
            trophic  | nodeLabels: 'species'              | label `species`; Did you mean `Species`?
            trophic  | relationshipWeightProperty: 'amont' | property `amont`; Did you mean `amount`?
            trophic  | component: 'STRNG'                 | `component`; 'STRNG'; Did you mean `STRONG`?
            trophic  | nodeLabels: []                     | `nodeLabels`; but was []
            trophic  | nodeLabels: ['Species', null]      | `nodeLabels`; ['Species', null]
            trophic  | concurrency: 0                     | `concurrency`; from 1 to; was 0
            trophic  | maxIterations: 2.5                 | `maxIterations`; whole number; was 2.5
            trophic  | tolerance: '1e-6'                  | `tolerance`; was '1e-6'
            trophic  | tolerance: 0.0 / 0                 | `tolerance`; was NaN
            trophic  | writeProperty: true                | `writeProperty`; or false; was true
            trophic  | writeProperty: ''                  | `writeProperty`; was ''
            trophic  | keepResults: -1                    | `keepResults`; was -1
            trophic  | zeroLevel: 'MIN', ZEROLEVEL: 'MIN' | `zeroLevel` is given twice
            trophic  | aggregation: 'SUM'                 | SUM, which needs weights
            trophic  | defaultWeight: 1                   | `defaultWeight`; `relationshipWeightProperty`
            trophic  | relationshipWeightProperty: 'amount', aggregation: 'COUNT' | COUNT, which ignores weights
            trophic  | relationshipWeightProperty: 'amount', defaultWeight: -1    | `defaultWeight`; was -1
            trophic  | component: 'STRONG'                | no cycle; 'WEAK'
            trophic  | relationshipTypes: 'LOOP'          | only self-loops
            trophic  | relationshipTypes: 'NIL', relationshipWeightProperty: 'amount' | weight 0
            trophic  | relationships: []                  | list is empty
            trophic  | relationships: [1]                 | `relationships[0]` is 1
            trophic  | relationships: [{source: 1, target: 2}] | `source` of `relationships[0]`; must be a node
            trophic  | relationships: [[]]                | `relationships[0]` is []; UNWIND
            trophic  | weight: 'amount'                   | `defaultWeight` or `relationshipWeightProperty`?
            compare  | writeProperty: 'h'                 | Unknown key `writeProperty`; `phaseProperty`
            trophic  | relationships: [{sorce: 1}]        | `sorce`; Did you mean `source`?
            trophic  | relationships: [], relationshipTypes: 'R' | either `relationshipTypes` or `relationships`
            magnetic | g: 0.6                             | `g`; to 0.5; was 0.6
            magnetic | clusterCount: 1                    | `clusterCount`; from 2; was 1
            magnetic | g: 0.25, clusterCount: 4           | either `clusterCount` or `g`
            magnetic | clusterProperty: 'phaseAngle'      | `writeProperty` and `clusterProperty` are both 'phaseAngle'
            compare  | component: 'ALL'                   | cannot be ALL; WEAK
            compare  | relationshipWeightProperty: 'amount' | takes no weights; hierarchy.detect
            compare  | aggregation: 'COUNT'               | takes no weights
            compare  | relationships: []                  | `resultName` is required; `keepResults`
            detect   | clusterCounts: [2, 3]              | `clusterCounts`; from 3; was [2, 3]
            detect   | component: 'ALL'                   | cannot be ALL
            """)
    void aBadConfigurationIsExplained(String analysis, String keys, String parts) {
        database.rows("CREATE (a:Species)-[:FEEDS {amount: 1}]->(b:Species)-[:LOOP]->(b)-[:NIL {amount: 0}]->()");

        assertThat(database.error("CALL hierarchy." + analysis + ".write({" + keys + "})"))
                .contains(parts.split("; "));
        assertNothingWritten();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            null     | `defaultWeight`
            '3'      | toFloat()
            -1       | is -1
            0.0 / 0  | is NaN
            1.0 / 0  | is Infinity
            [1, 2]   | is [1, 2]
            true     | is true
            """)
    void aBadWeightIsNamedWithItsRelationship(String weight, String part) {
        String id = database.row("CREATE ()-[:R {amount: 1}]->()-[bad:R {amount: " + weight + "}]->()"
                        + " RETURN elementId(bad) AS id")
                .text("id");

        assertThat(database.error("CALL hierarchy.trophic.write({relationshipWeightProperty: 'amount'})"))
                .contains(id, "`amount`", part);
        assertNothingWritten();
    }

    @ParameterizedTest
    @ValueSource(strings = {"trophic", "magnetic", "compare", "detect"})
    void anUnconvergedResultIsNeverSilent(String analysis) {
        database.create("N", "R", Graphs.connected(600, 3_000, 1));
        String call = "CALL hierarchy." + analysis;

        Row stats = database.row(call + ".stats({maxIterations: 1})");

        assertThat(stats.get("didConverge").asBoolean()).isFalse();
        assertThat(stats.warnings()).anyMatch(text -> text.contains("`maxIterations`"));
        assertThat(database.error(call + ".stream({maxIterations: 1})")).contains("`allowUnconverged`");
        assertThat(database.error(call + ".write({maxIterations: 1})")).contains("did not converge");
        assertNothingWritten();
        assertThat(database.rows(call + ".stream({maxIterations: 1, allowUnconverged: true})"))
                .hasSize(600);
    }

    @Test
    void aKeyOfWritingSaysWhereItBelongs() {
        assertThat(database.error("CALL hierarchy.trophic.stats({writeProperty: 'h'})"))
                .contains("Unknown key `writeProperty`. Only a write procedure takes it.");
    }

    @Test
    void integerDivisionInGIsWarnedOf() {
        assertThat(database.create(0, 1, 1, 2)
                        .row("CALL hierarchy.magnetic.stats({g: 1 / 3})")
                        .warnings())
                .anyMatch(text -> text.contains("1.0/3"));
    }

    @Test
    void estimateSuggestsTheNearestAnalysis() {
        assertThat(database.error("CALL hierarchy.estimate('trofic', {})")).contains("Did you mean `trophic`?");
    }

    @Test
    void aNullConfigurationIsTheDefaultOne() {
        assertThat(database.create(0, 1).rows("CALL hierarchy.trophic.stream(null)"))
                .hasSize(2);
    }

    private void assertNothingWritten() {
        assertThat(
                        database.rows(
                                "MATCH (n) WHERE n:HierarchyResult OR coalesce(n.trophicLevel, n.phaseAngle) IS NOT NULL RETURN n"))
                .isEmpty();
    }
}
