package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateProceduresTest {
    private final Database db = TestDatabase.empty();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "model: 'LINEAR'                                       | rand",
                "model: 'PERIODIC', clusterCount: 3                    | 2 * rand",
                "model: 'DISTANCE', shift: [0.5, 0]                    | [rand, sin(i)]",
                "model: 'LINEAR', relationshipWeightProperty: 'w'      | rand",
                "model: 'DISTANCE', relationshipWeightProperty: 'w'    | [rand, sin(i), cos(i)]"
            })
    void theLikelihoodRecoversTheGammaOfDrawnEdges(String keys, String position) {
        db.rows("UNWIND range(0, 69) AS i WITH i, i * 0.04 AS rand CREATE (:P {x: " + position + "})");
        String config = "nodeLabels: 'P', nodeProperty: 'x', " + keys;
        db.row("CALL hierarchy.generate.fromPositions({gamma: 3, " + config + "})");
        assertThat(db.row("CALL hierarchy.likelihood({" + config + "})").number("gamma"))
                .isCloseTo(3, withinPercentage(10));
    }

    @Test
    void plantsASparseCycle() {
        Row made = db.row("CALL hierarchy.generate.planted({label: 'a b`c', relationshipType: 'é:x',"
                + " structure: 'periodic', nodeCount: 300, averageDegree: 8, clusterCount: 3, strayShare: 0})");
        assertThat(made.integer("relationshipCount")).isEqualTo(1_200);
        assertThat(db.values("MATCH (a:`a b``c`)-[:`é:x`]->(b) WHERE b.plantedGroup = (a.plantedGroup + 1) % 3"
                        + " RETURN count(*)"))
                .containsExactly(1_200L);
    }

    @Test
    void theSeedDecidesTheNetwork() {
        assertThat(edges("A", 1)).isEqualTo(edges("B", 1)).isNotEqualTo(edges("C", 2));
    }

    @Test
    void warnsWhenItAddsToAnEarlierNetwork() {
        String generate = "CALL hierarchy.generate.linear({label: 'G', clusterSize: 4})";
        db.row(generate);
        assertThat(db.row(generate).warnings()).singleElement().asString().contains("`G` already");
        assertThat(db.row("CALL hierarchy.generate.fromPositions({nodeLabels: 'G', nodeProperty: 'plantedPosition'})")
                        .warnings())
                .singleElement()
                .asString()
                .contains("`LINKS_TO` relationships already");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "periodic({})                                                          | `label` is required",
                "linear({label: 'G', clusterCount: 1000000, clusterSize: 1000000})     | limited to 20,000 nodes",
                "linear({label: 'G', noise: -1})                                       | `noise` must be",
                "planted({label: 'G', nodeCount: 500000000, averageDegree: 1000})      | Not enough memory",
                "periodic({label: 'G', clusterSize: 4000, gamma: 0})                   | Not enough memory",
                "planted({label: 'G', nodeCount: 3})                                   | too few for a clusterCount",
                "fromPositions({nodeProperty: 'x'})                                    | `nodeLabels` is required"
            })
    void refusesBeforeCreatingAnything(String call, String message) {
        assertThat(db.error("CALL hierarchy.generate." + call)).contains(message);
        assertThat(db.values("MATCH (n) RETURN count(n)")).containsExactly(0L);
    }

    private List<Object> edges(String label, int seed) {
        db.row(
                "CALL hierarchy.generate.periodic({label: $label, clusterSize: 5, randomSeed: $seed})",
                "label",
                label,
                "seed",
                seed);
        return db.values("MATCH (a:" + label + ")-->(b) RETURN [a.plantedPosition, b.plantedPosition] AS e ORDER BY e");
    }
}
