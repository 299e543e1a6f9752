package org.directedhierarchy.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.directedhierarchy.catalog.Analyses;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.trophic.TrophicAnalysis;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EngineTest {
    private final Digraph triangleAndPair = Graphs.of(0, 1, 2, 3, 3, 4, 2, 4);

    /** As on the architecture page. */
    @Test
    void runsAnAnalysisByTheKeysOfItsProceduresAndKeepsTheCallersNumbers() {
        Run<TrophicLevels> run = Engine.run(TrophicAnalysis.INSTANCE, triangleAndPair, Map.of("zeroLevel", "MEAN"));

        assertThat(run.result().levels()).containsExactly(new double[] {-2.0 / 3, 0, 2.0 / 3}, within(1e-12));
        assertThat(run.network().nodeIds()).containsExactly(2, 3, 4);
        assertThat(run.warnings()).singleElement().asString().contains("2 of the 5 nodes", "left out");
    }

    @Test
    void refusesAnUnknownKeyByName() {
        assertThatThrownBy(() -> Engine.run(TrophicAnalysis.INSTANCE, triangleAndPair, Map.of("zeroLevl", "MEAN")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("zeroLevl", "zeroLevel");
    }

    static List<Analysis<?>> analyses() {
        return Analyses.all();
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void everyAnalysisIsFoundByItsNameInAnyLetterCase(Analysis<?> analysis) {
        assertThat(Analyses.named(analysis.name().toUpperCase(Locale.ROOT))).isSameAs(analysis);
    }
}
