package org.directedhierarchy.benchmark.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.directedhierarchy.cycles.CycleOptions;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The first seeds of the benchmark on uneven degrees. */
class UnevenAccuracyTest {
    private static final int TRIALS = 6;

    @ParameterizedTest
    @EnumSource(names = {"CYCLE", "HARSH_CYCLE"})
    void anUnevenCycleIsPeriodicAtItsTrueLength(UnevenFamily family) {
        assertThat(Verdicts.of(TRIALS, family::draw).rightLength()).isEqualTo(TRIALS);
    }

    @Test
    void anUnevenLadderIsMoreThanItsDegreesAndHoldsNoCycle() {
        assertThat(Verdicts.of(TRIALS, UnevenFamily.LADDER::draw)).isEqualTo(new Verdicts(TRIALS, 0, 0, TRIALS, 0));
    }

    @ParameterizedTest
    @ValueSource(longs = {109, 123, 129, 149})
    void strayEdgesDoNotCloseABowTieIntoASecondCycle(long seed) {
        Digraph bowTie = UnevenFamily.SMALL_BOW_TIE.draw(seed).graph();

        assertThat(Cycles.of(bowTie, CycleOptions.DEFAULT, Work.sequential()).cycles())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(longs = {67, 80, 82})
    void aLadderWithoutLayersIsNotWoundIntoACycle(long seed) {
        Verdicts said = Verdicts.of(1, unused -> Family.CONTINUOUS_LINE.draw(seed));

        assertThat(List.of(said.cycle(), said.withCycle())).containsOnly(0L);
    }

    @Test
    void degreesAloneAreNeitherLayersNorACycle() {
        Verdicts said = Verdicts.of(TRIALS, UnevenFamily.DEGREES_ONLY::draw);
        assertThat(List.of(said.beyondDegrees(), said.cycle(), said.withCycle()))
                .containsOnly(0L);
    }

    @ParameterizedTest
    @EnumSource(names = {"SMALL_BOW_TIE", "LARGE_BOW_TIE", "RING", "RING_IN_LADDER", "THREE_RINGS"})
    void cyclesInsideAreFoundWithTheirMembers(UnevenFamily family) {
        assertThat(Recovery.of(family, TRIALS).found()).isGreaterThanOrEqualTo(TRIALS - 1);
    }
}
