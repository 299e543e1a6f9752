package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatticeAndEmbeddingProceduresTest {
    private final Database db = TestDatabase.empty();

    @Test
    void aLineTakesGroupsOfTheGivenSizes() {
        db.create(3, 1, 3, 2, 1, 0, 2, 0);
        assertThat(db.values("CALL hierarchy.lattice.stream({groupSizes: [1, 2, 1]}) YIELD node, group, position"
                        + " RETURN [group, position] ORDER BY node.name"))
                .containsExactly(
                        List.of(2L, List.of(3.0)),
                        List.of(1L, List.of(2.0)),
                        List.of(1L, List.of(2.0)),
                        List.of(0L, List.of(1.0)));
        Row stats = db.row("CALL hierarchy.lattice.stats({groupSizes: [1, 2, 1]})");
        assertThat(stats.number("objective")).isZero();
        assertThat(stats.number("logLikelihood")).isCloseTo(-4 * Math.log(2), within(1e-12));
        assertThat(stats.warnings()).singleElement().asString().contains("at its bound");
    }

    @Test
    void aCircleTakesItsGFromItsGroups() {
        db.create("N", "R", Graphs.ring(6));
        Row grouped = db.row("CALL hierarchy.lattice.stats({shape: 'circle', groupSizes: [2, 2, 2]})");
        assertThat(grouped.get("configuration").get("g").asDouble()).isEqualTo(1 / 3.0);
        assertThat(grouped.number("objective")).isCloseTo(0, within(1e-12));
        Row singles = db.row("CALL hierarchy.lattice.stats({shape: 'circle'})");
        assertThat(singles.get("configuration").get("g").asDouble()).isEqualTo(0.25);
        assertThat(singles.number("objective")).isCloseTo(6 * (2 - 2 * Math.cos(Math.PI / 6)), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"LINE, LINEAR, false", "LINE, LINEAR, true", "CIRCLE, PERIODIC, false", "SPHERE, DISTANCE, true"})
    void statsScoreThePositionsThatAreStreamed(String shape, String model, boolean weighted) {
        db.create("N", "R", Graphs.weighted(Graphs.connected(60, 200, 1), 2, 1));
        String weights = weighted ? ", relationshipWeightProperty: 'weight', scaleWeights: true" : "";
        String config = "({shape: '" + shape + "'" + weights + "})";
        db.rows("CALL hierarchy.lattice.stream" + config + " YIELD node, position SET node.x = position");
        Row stats = db.row("CALL hierarchy.lattice.stats" + config);
        Row scored = db.row("CALL hierarchy.likelihood({nodeProperty: 'x', model: '" + model + "'" + weights + "})");
        for (String column : List.of("objective", "logLikelihood", "gamma")) {
            assertThat(stats.number(column)).isCloseTo(scored.number(column), within(1e-9));
        }
        assertThat(stats.number("objective")).isLessThan(stats.number("spectralObjective"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "lattice.stream({groupSizes: [2, 5]})                    | add up to 7, but the analysed component has 3",
                "lattice.stats({groupSizes: 3})                          | two or more groups",
                "lattice.stats({groupSizes: [3, 0]})                     | `groupSizes` must be",
                "lattice.stats({g: 0.25})                                | `g` has no effect when `shape` is LINE",
                "lattice.stream({shape: 'CIRCLE', aggregation: 'COUNT'}) | takes no weights",
                "embedding.stream({dimensions: 3})                       | at most 2"
            })
    void explainsBadInput(String call, String message) {
        assertThat(db.create(0, 1, 1, 2).error("CALL hierarchy." + call)).contains(message);
    }

    @Test
    void theEmbeddingOfAPathIsItsCosines() {
        db.create("N", "R", Graphs.path(8));
        Row written = db.row("CALL hierarchy.embedding.write()");
        assertThat(written.integer("nodePropertiesWritten")).isEqualTo(8);
        List<Row> rows = db.rows("CALL hierarchy.embedding.stream() YIELD node, embedding"
                + " RETURN node.name AS name, embedding, node.spectralEmbedding AS stored");
        assertThat(rows).hasSize(8);
        for (int axis = 0; axis < 2; axis++) {
            double wave = Math.PI * (axis + 1) / 8;
            assertThat(written.get("eigenvalues").get(axis).asDouble()).isCloseTo(1 - Math.cos(wave), within(1e-9));
            double overlap = 0;
            for (Row row : rows) {
                assertThat(row.get("stored")).isEqualTo(row.get("embedding"));
                overlap += row.get("embedding").get(axis).asDouble() * Math.cos(wave * (row.number("name") + 0.5)) / 2;
            }
            assertThat(Math.abs(overlap)).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void warnsOfAnEmbeddingThatIsNotUnique() {
        assertThat(db.create("N", "R", Graphs.ring(9))
                        .row("CALL hierarchy.embedding.stats({dimensions: 1})")
                        .warnings())
                .singleElement()
                .asString()
                .contains("not unique");
    }
}
