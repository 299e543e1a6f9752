package org.directedhierarchy.benchmark.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.directedhierarchy.benchmark.accuracy.Detections.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The first seeds of the benchmark on events. */
class EventAccuracyTest {
    private static final int TRIALS = 6;

    @Test
    void withoutACycleSmallPValuesAreAsRareAsTheySay() {
        List<Answer> answers = EventFamily.withoutACycle().stream()
                .filter(family -> family != EventFamily.FAINT_LADDER)
                .flatMap(family -> Detections.of(10, family::draw).answers().stream())
                .toList();

        assertThat(answers).hasSize(100);
        assertThat(answers).filteredOn(answer -> answer.pValue() <= 0.05).hasSizeLessThanOrEqualTo(5);
        assertThat(answers)
                .filteredOn(answer -> answer.pValue() <= 0.01 || answer.withCycle())
                .hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void aFaintLadderThatPassesForACycleGetsAWarning() {
        assertThat(Detections.of(TRIALS, EventFamily.FAINT_LADDER::draw).answers())
                .allMatch(answer -> answer.warned() || !answer.withCycle());
    }

    @ParameterizedTest
    @EnumSource(names = {"STEPS", "SEPARATE_CYCLES", "ROCK_PAPER_SCISSORS"})
    void aCycleGetsItsVerdictAndItsLength(EventFamily family) {
        assertThat(Detections.of(TRIALS, family::draw).count(Answer::rightLength))
                .isEqualTo(TRIALS);
    }

    /**
     * Of 4 groups with a lean L, half the pairs are neighbours, with (L + 1)/2 times the events, of which L/(L + 1) go
     * ahead. That lean makes a pair's events alike, so each kind of pair counts by its tempered events.
     */
    @ParameterizedTest
    @CsvSource({"80, 2", "320, 2", "80, 4", "320, 4"})
    void cycleStrengthIsThatOfThePlantedLeanAtAnySize(int nodeCount, double lean) {
        double ahead = lean / (lean + 1);
        double bits = 1 + (ahead * Math.log(ahead) + (1 - ahead) * Math.log(1 - ahead)) / Math.log(2);
        double ofOthers = 2.0 * 200 / nodeCount * 4 / (lean + 3);
        double ofNeighbours = ofOthers * (lean + 1) / 2;
        double repeated = meanOverPoisson(ofNeighbours, n -> n > 1 ? 1 : 0);
        double rho = Math.pow(2 * ahead - 1, 2) * repeated / (repeated + meanOverPoisson(ofOthers, n -> n > 1 ? 1 : 0));
        IntToDoubleFunction worth = n -> n / (1 + (n - 1) * rho);
        double planted = bits / (1 + meanOverPoisson(ofOthers, worth) / meanOverPoisson(ofNeighbours, worth));

        Detections said =
                Detections.of(2, seed -> new EventTrials(new SplittableRandom(seed)).steps(nodeCount, 4, lean, 200));

        assertThat(said.meanCycleStrength()).isCloseTo(planted, within(0.12 * planted));
        assertThat(said.meanLadderStrength()).isLessThan(0.002);
    }

    private static double meanOverPoisson(double mean, IntToDoubleFunction value) {
        double sum = 0;
        double chance = Math.exp(-mean);
        for (int n = 0; n < 100; chance *= mean / ++n) {
            sum += chance * value.applyAsDouble(n);
        }
        return sum;
    }
}
