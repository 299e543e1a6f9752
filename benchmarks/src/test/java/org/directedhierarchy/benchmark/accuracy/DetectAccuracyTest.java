package org.directedhierarchy.benchmark.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The first seeds of the accuracy benchmark. */
class DetectAccuracyTest {
    @Test
    void plantedNetworksGetTheRightVerdictAndNumberOfGroups() {
        Score score = Stream.of(Family.CYCLE, Family.LINE, Family.COIN_FLIPS)
                .map(family -> Score.ofDetect(family, 34))
                .reduce(Score::plus)
                .orElseThrow();
        assertThat((double) score.rightStructure() / score.trials()).isGreaterThanOrEqualTo(0.97);
        assertThat((double) score.rightClusters() / score.withClusters()).isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void logNormalWeightsDoNotHideTheNumberOfGroups() {
        assertThat(Score.ofDetect(Family.WEIGHTED_CYCLE, 20).rightClusters()).isGreaterThanOrEqualTo(18);
    }

    @ParameterizedTest
    @EnumSource(names = {"BALANCED", "CITATIONS", "CONTINUOUS_LINE", "LONG_CYCLE", "INNER_EDGES", "TWO_WAY_FLOWS"})
    void otherFamiliesGetTheRightVerdict(Family family) {
        assertThat(Score.ofDetect(family, 5).rightStructure()).isEqualTo(5);
    }
}
