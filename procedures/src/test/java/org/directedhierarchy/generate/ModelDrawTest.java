package org.directedhierarchy.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.directedhierarchy.model.KernelModel;
import org.directedhierarchy.model.Model;
import org.directedhierarchy.model.PeriodicModel;
import org.directedhierarchy.testing.Formulas;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelDrawTest {
    private static final Work WORK = Work.sequential();
    private static final int SIDE = 150;
    private static final int PAIRS = SIDE * SIDE;

    @ParameterizedTest
    @CsvSource({"0, 0.25, 1", "1.2, 0.2, 2", "4, 0.5, 0.7", "5.5, 0.1, 5"})
    void periodicOutcomesComeAsOftenAsTheModelSays(double advance, double g, double gamma) {
        double[][] a = drawn(new PeriodicModel(twoSides(advance), g), gamma);
        double[] chances = Formulas.periodicChances(advance, g, gamma);
        for (int outcome = 0; outcome < 4; outcome++) {
            int wanted = outcome;
            assertFrequency((i, j) -> a[i][j] + 2 * a[j][i] == wanted, chances[outcome]);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 5", "0.4, 2", "0, 1"})
    void linearEdgesComeIndependentlyAndAsOftenAsTheModelSays(double climb, double gamma) {
        double[][] a = drawn(KernelModel.linear(twoSides(climb), false), gamma);
        double up = 1 / (1 + Math.exp(gamma * Math.pow(climb - 1, 2)));
        double down = 1 / (1 + Math.exp(gamma * Math.pow(climb + 1, 2)));
        assertFrequency((i, j) -> a[i][j] == 1, up);
        assertFrequency((i, j) -> a[j][i] == 1, down);
        assertFrequency((i, j) -> a[i][j] == 1 && a[j][i] == 1, up * down);
    }

    @Test
    void kernelEdgesComeAsOftenAsTheModelSays() {
        double[][] coordinates = {twoSides(0.6), twoSides(-0.3)};
        double[][] a = drawn(new KernelModel(coordinates, new double[] {0.1, 0.2}, false), 2);
        assertFrequency((i, j) -> a[i][j] == 1, 1 / (1 + Math.exp(2 * (0.25 + 0.25))));
        assertFrequency((i, j) -> a[j][i] == 1, 1 / (1 + Math.exp(2 * (0.49 + 0.01))));
    }

    @ParameterizedTest
    @CsvSource({"1, 5", "0.5, 3", "3, 10"})
    void weightsFollowTheirDensity(double climb, double gamma) {
        double[][] a = drawn(KernelModel.linear(twoSides(climb), true), gamma);
        double rate = gamma * Math.pow(climb - 1, 2);
        for (double x : new double[] {0.01, 0.05, 0.2, 0.5, 0.9, 1}) {
            assertFrequency((i, j) -> a[i][j] <= x, rate == 0 ? x : (1 - Math.exp(-rate * x)) / (1 - Math.exp(-rate)));
        }
    }

    @Test
    void theSeedDecidesTheNetwork() {
        assertThat(periodic(7)).isEqualTo(periodic(7)).isNotEqualTo(periodic(8));
    }

    @Test
    void noiseFillsItsRange() {
        NoisyGroups nodes = NoisyGroups.linear(new NoisyGroups.Options(3, 1_000, 0.2, 1));
        DoubleSummaryStatistics noise = IntStream.range(0, 3_000)
                .mapToDouble(node -> nodes.positions()[node] - nodes.groups()[node] - 1)
                .summaryStatistics();
        assertThat(noise.getMin()).isBetween(-0.2, -0.199);
        assertThat(noise.getMax()).isBetween(0.199, 0.2);
        assertThat(noise.getAverage()).isCloseTo(0, within(0.01));
    }

    private static double[][] periodic(long seed) {
        Model model =
                NoisyGroups.periodic(new NoisyGroups.Options(3, 10, 0.2, seed)).model();
        return Graphs.matrix(ModelDraw.of(model, 5, seed, WORK));
    }

    /** Half of the nodes at 0, and half at the given position. */
    private static double[] twoSides(double position) {
        return IntStream.range(0, 2 * SIDE)
                .mapToDouble(node -> node < SIDE ? 0 : position)
                .toArray();
    }

    private static double[][] drawn(Model model, double gamma) {
        return Graphs.matrix(ModelDraw.of(model, gamma, 1, WORK));
    }

    /** To within four standard errors, over the pairs from the first side to the second. */
    private static void assertFrequency(BiPredicate<Integer, Integer> event, double chance) {
        double count = IntStream.range(0, PAIRS)
                .filter(pair -> event.test(pair / SIDE, SIDE + pair % SIDE))
                .count();
        assertThat(count).isCloseTo(PAIRS * chance, within(0.5 + 4 * Math.sqrt(PAIRS * chance * (1 - chance))));
    }
}
