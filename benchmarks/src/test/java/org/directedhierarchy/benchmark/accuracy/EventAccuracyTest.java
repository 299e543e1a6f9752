package org.directedhierarchy.benchmark.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.directedhierarchy.benchmark.accuracy.Detections.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The first seeds of the benchmark on events. */
class EventAccuracyTest {
    private static final int TRIALS = 6;

    @Test
    void withoutACycleSmallPValuesAreAsRareAsTheySay() {
        Map<EventFamily, Detections> said = new EnumMap<>(EventFamily.class);
        EventFamily.withoutACycle().forEach(family -> said.put(family, Detections.of(10, family::draw)));

        // Faint ladders are a known fault. Their bound is what they score, and may only fall.
        assertThat(said).hasSize(11);
        assertThat(said.remove(EventFamily.FAINT_LADDER).count(EventAccuracyTest::claimsACycle))
                .isLessThanOrEqualTo(3);
        List<Answer> others = said.values().stream()
                .flatMap(family -> family.answers().stream())
                .toList();
        assertThat(others).filteredOn(answer -> answer.pValue() <= 0.05).hasSizeLessThanOrEqualTo(5);
        assertThat(others).filteredOn(EventAccuracyTest::claimsACycle).hasSizeLessThanOrEqualTo(1);
    }

    /** Once no faint ladder passes for a cycle, this fails, and needs another network that draws the warning. */
    @Test
    void aFaintLadderThatPassesForACycleGetsAWarning() {
        assertThat(Detections.of(TRIALS, EventFamily.FAINT_LADDER::draw).answers())
                .filteredOn(Answer::withCycle)
                .isNotEmpty()
                .allMatch(Answer::warned);
    }

    @ParameterizedTest
    @EnumSource(names = {"STEPS", "SEPARATE_CYCLES", "ROCK_PAPER_SCISSORS"})
    void aCycleGetsItsVerdictAndItsLength(EventFamily family) {
        assertThat(Detections.of(TRIALS, family::draw).count(Answer::rightLength))
                .isEqualTo(TRIALS);
    }

    /**
     * Of 4 groups with a lean L, a share L/(L + 1) of the events between neighbouring groups go ahead, and the others go
     * by a coin. Neighbours are half of the pairs and have (L + 1)/(L + 3) of the events. So the doubt that the planted
     * groups remove lies between those two shares of a neighbour's, however repeated events are counted.
     */
    @ParameterizedTest
    @ValueSource(doubles = {2, 4})
    void cycleStrengthIsThatOfThePlantedLeanAtAnySize(double lean) {
        double ahead = lean / (lean + 1);
        double bits = 1 + (ahead * Math.log(ahead) + (1 - ahead) * Math.log(1 - ahead)) / Math.log(2);
        double samplingError = 0.05;

        List<Detections> said = Stream.of(80, 320)
                .map(nodes -> Detections.of(
                        2, seed -> new EventTrials(new SplittableRandom(seed)).steps(nodes, 4, lean, 200)))
                .toList();

        assertThat(said).allSatisfy(size -> {
            assertThat(size.meanCycleStrength())
                    .isBetween(bits / 2, bits * (lean + 1) / (lean + 3) * (1 + samplingError));
            assertThat(size.meanLadderStrength()).isLessThan(0.002);
        });
        assertThat(said.get(0).meanCycleStrength()).isCloseTo(said.get(1).meanCycleStrength(), withinPercentage(12));
    }

    private static boolean claimsACycle(Answer answer) {
        return answer.pValue() <= 0.01 || answer.withCycle();
    }
}
