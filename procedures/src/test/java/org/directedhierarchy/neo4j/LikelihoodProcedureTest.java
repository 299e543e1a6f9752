package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Formulas;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelihoodProcedureTest {
    private static final String LIKELIHOOD = "CALL hierarchy.likelihood($config)";

    @Test
    void scoresStoredLevelsAndPhasesAsThePublishedComparisonDoes() {
        Database db = TestDatabase.with("florida-bay");
        db.row(
                "CALL hierarchy.compare.write($config)",
                "config",
                bay("levelProperty", "h", "phaseProperty", "theta", "keepResults", 0));
        Row linear = db.row(LIKELIHOOD, "config", bay("nodeProperty", "h"));
        assertThat(linear.number("logLikelihood")).isCloseTo(-63.90436699690521, within(1e-7));
        assertThat(linear.number("objective")).isCloseTo(0.752018299406201, within(1e-9));

        Row periodic = db.row(
                LIKELIHOOD,
                "config",
                bay("nodeProperty", "theta", "model", "periodic", "clusterCount", 3, "gammaFit", "GRID"));
        assertThat(periodic.number("gamma")).isEqualTo(2.5);
        assertThat(periodic.number("logLikelihood")).isCloseTo(-52.737453037871546, within(1e-7));
        assertThat(periodic.number("objective")).isCloseTo(13.96592016159282, within(1e-7));
    }

    @Test
    void curvesPassThroughThePublishedPoints() {
        Database db = TestDatabase.with("florida-bay");
        List<Row> rows = db.rows("CALL hierarchy.compare.curves($config)", "config", bay());
        assertThat(rows).hasSize(6 * 41);
        Row best = Collections.max(rows, Comparator.comparingDouble(row -> row.number("logLikelihood")));
        assertThat(best.record().asMap())
                .containsAllEntriesOf(Map.of("model", "PERIODIC", "clusterCount", 3L, "gamma", 2.5));
        assertThat(best.number("logLikelihood")).isCloseTo(-52.737453037871546, within(1e-7));

        rows = db.rows(
                "CALL hierarchy.compare.curves($config)", "config", bay("clusterCounts", 3, "gammas", List.of(0, 1)));
        assertThat(rows)
                .extracting(row -> row.text("model"))
                .containsExactly("PERIODIC", "PERIODIC", "LINEAR", "LINEAR");
        // At γ = 0 each of the 12 × 11 ordered pairs has an even chance.
        assertThat(rows.get(0).number("expectedRelationships")).isCloseTo(66, within(1e-9));
        assertThat(rows.get(3).get("clusterCount").isNull()).isTrue();
        assertThat(rows.get(3).number("logLikelihood")).isCloseTo(-64.43814433910447, within(1e-7));
    }

    @Test
    void scalesWeightsOnRequest() {
        Row row = triangle()
                .row("CALL hierarchy.likelihood({nodeProperty: 'xy', model: 'DISTANCE', shift: [1, 0], gamma: 2,"
                        + " relationshipWeightProperty: 'w', scaleWeights: true})");
        double[][] a = {{0, 0.25, 0}, {0, 0, 1}, {0.5, 0, 0}};
        double[][] coordinates = {{0, 1, 2.5}, {0, 0.5, 1}};
        double[] shift = {1, 0};
        assertThat(row.number("logLikelihood"))
                .isCloseTo(Formulas.kernelLogLikelihood(a, coordinates, shift, 2, true), within(1e-12));
        assertThat(row.number("objective")).isCloseTo(Formulas.kernelObjective(a, coordinates, shift), within(1e-12));
    }

    @Test
    void namesANodeWithoutAPosition() {
        Database db = triangle();
        String id = db.row("MATCH (n {name: 'b'}) REMOVE n.x RETURN elementId(n) AS id")
                .text("id");
        assertThat(db.error("CALL hierarchy.likelihood({nodeProperty: 'x'})")).contains("`x` is missing", id, "'b'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "gamma: 1                                                              | `nodeProperty` is required",
                "nodeProperty: 'raged'                                                 | ragged",
                "nodeProperty: 'name'                                                  | needs a number",
                "nodeProperty: 'nan'                                                   | is NaN on node",
                "nodeProperty: 'xy'                                                    | set `model` to DISTANCE",
                "nodeProperty: 'ragged', model: 'DISTANCE'                             | the same length",
                "nodeProperty: 'xy', model: 'DISTANCE', shift: 1                       | one for each dimension",
                "nodeProperty: 'x', shift: 1                                           | `shift` has no effect",
                "nodeProperty: 'x', clusterCount: 3                                    | `clusterCount` has no effect",
                "nodeProperty: 'x', gamma: 1, gammaFit: 'MLE'                          | not both",
                "nodeProperty: 'x', gamma: -1                                          | `gamma` must be",
                "nodeProperty: 'x', relationshipWeightProperty: 'w'                    | the largest is 4.0",
                "nodeProperty: 'x', relationshipWeightProperty: 'w', model: 'PERIODIC' | no weighted form"
            })
    void explainsBadInput(String keys, String message) {
        assertThat(triangle().error("CALL hierarchy.likelihood({" + keys + "})"))
                .contains(message);
    }

    private static Database triangle() {
        Database db = TestDatabase.empty();
        db.rows("""
                CREATE (a:N {name: 'a', x: 0, xy: [0, 0], ragged: [1], nan: 0})
                  -[:R {w: 1}]->(:N {name: 'b', x: 1, xy: [1.0, 0.5], ragged: [1, 2], nan: 0.0 / 0.0})
                  -[:R {w: 4}]->(:N {name: 'c', x: 2.5, xy: [2.5, 1.0], ragged: [1], nan: 0})
                  -[:R {w: 2}]->(a)
                """);
        return db;
    }

    private static Map<String, Object> bay(Object... more) {
        Map<String, Object> config = TestDatabase.select("florida-bay", more);
        config.put("component", "STRONG");
        return config;
    }
}
