package org.directedhierarchy.benchmark.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
