package org.directedhierarchy.ranking.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.testing.PublicData;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteepnessTest {
    /** The criterion (x − 1)² rises by 3.84 at 1 ± √3.84. */
    @Test
    void theIntervalEndsWhereTheCriterionHasRisenByTheCriticalValue() {
        Steepness found = Steepness.of(x -> 2 * (x - 1), 1, -9, 9);

        assertThat(found.value()).isCloseTo(2 / (2 + Math.E), within(1e-12));
        assertThat(found.low()).isCloseTo(2 / (2 + Math.exp(1 + Math.sqrt(3.84))), within(1e-5));
        assertThat(found.high()).isCloseTo(2 / (2 + Math.exp(1 - Math.sqrt(3.84))), within(1e-5));
    }

    @Test
    void aFlatCriterionLeavesEverythingOpen() {
        assertThat(Steepness.of(x -> 0, 9, -9, 9)).isEqualTo(new Steepness(0, 0, 1));
    }

    /** Of an independent prototype. */
    @ParameterizedTest
    @CsvSource({"tennis,0.18,0.16,0.21", "chess,0.17,0.14,0.20", "dogs,0.55,0.42,0.70"})
    void thePublicContestsHaveTheirKnownSteepness(String name, double value, double low, double high) {
        Map<String, Integer> players = new HashMap<>();
        DigraphBuilder games = new DigraphBuilder(Aggregation.COUNT);
        PublicData.rows("events/" + name + ".csv")
                .forEach(row -> games.add(
                        players.computeIfAbsent(row.get("loser"), first -> players.size()),
                        players.computeIfAbsent(row.get("winner"), first -> players.size())));
        Steepness found = Engine.run(RankingAnalysis.PLACES, games.build(players.size(), Work.sequential()), Map.of())
                .result()
                .steepness()
                .orElseThrow();

        assertThat(new double[] {found.value(), found.low(), found.high()})
                .containsExactly(new double[] {value, low, high}, within(0.0051));
    }
}
