package org.directedhierarchy.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FastPairSumTest {
    private static final Work WORK = Work.sequential();
    private static final double[] GAMMAS = {0, 1e-9, 1e-3, 0.5, 5, 24.9, 99, 400, 1_000, 3e4, 1e6};

    enum Layout {
        UNIFORM,
        NORMAL,
        ALL_EQUAL,
        ONE_TIGHT_CLUSTER,
        TIGHT_CLUSTERS,
        FEW_VALUES,
        NOISY_LAYERS,
        OUTLIERS,
        HEAVY_TAILED,
        CHAIN,
        WIDE_CHAIN,
        FAR_FROM_ZERO;

        double[] positions(int count, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            double gap = random.nextDouble(0.1, 1.5);
            IntToDoubleFunction position = switch (this) {
                case UNIFORM -> node -> random.nextDouble(2 * Math.PI);
                case NORMAL -> node -> gap * random.nextGaussian();
                case ALL_EQUAL -> node -> gap;
                case ONE_TIGHT_CLUSTER -> node -> gap + 1e-7 * random.nextGaussian();
                case TIGHT_CLUSTERS -> node -> gap * random.nextInt(3) + 1e-4 * random.nextGaussian();
                case FEW_VALUES -> node -> gap * random.nextInt(4);
                case NOISY_LAYERS -> node -> random.nextInt(6) + 2e-3 * random.nextGaussian();
                case OUTLIERS -> node -> node < 3 ? Math.pow(-1e6, node + 1) : 0.1 * random.nextGaussian();
                case HEAVY_TAILED -> node -> Math.tan(Math.PI * random.nextDouble());
                case CHAIN -> node -> node;
                case WIDE_CHAIN -> node -> 1e6 * (node / 2) / count + gap * (node % 2);
                case FAR_FROM_ZERO -> node -> -1e9 + random.nextDouble(5);
            };
            return IntStream.range(0, count).mapToDouble(position).toArray();
        }
    }

    @ParameterizedTest
    @EnumSource
    void equalsTheExactSumAtEveryGamma(Layout layout) {
        for (Model model : models(layout.positions(200, 1), 0.25, 0)) {
            PairSum fast = model.pairSum(WORK);
            assertThat(fast).isInstanceOf(FastPairSum.class);
            for (double gamma : GAMMAS) {
                assertAgree(fast.at(gamma), new ExactPairSum(model, WORK).at(gamma), gamma);
            }
        }
    }

    @Property(tries = 400, seed = "1")
    void equalsTheExactSumOnAnyPositions(
            @ForAll Layout layout,
            @ForAll @IntRange(min = FastPairSum.MIN_NODES, max = 120) int count,
            @ForAll @DoubleRange(min = -3, max = 6) double logGamma,
            @ForAll @DoubleRange(max = 0.5) double g,
            @ForAll @DoubleRange(min = -30, max = 30) double shift,
            @ForAll long seed) {
        double gamma = Math.pow(10, logGamma);
        for (Model model : models(layout.positions(count, seed), g, shift)) {
            assertAgree(model.pairSum(WORK).at(gamma), new ExactPairSum(model, WORK).at(gamma), gamma);
        }
    }

    @Test
    void doesNotDependOnWhatWasAskedBefore() {
        for (Model model : models(Layout.NORMAL.positions(500, 2), 0.2, 0)) {
            PairSum used = model.pairSum(WORK);
            Arrays.stream(GAMMAS).forEach(used::at);
            assertThat(used.at(7).logPartition).isEqualTo(model.pairSum(WORK).at(7).logPartition);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sumsAChainOfAMillionLevels(boolean weighted) {
        int count = 1_000_000;
        PairSum fast =
                KernelModel.linear(Layout.CHAIN.positions(count, 0), weighted).pairSum(WORK);
        for (double gamma : new double[] {1e-4, 1e6}) {
            assertAgree(fast.at(gamma), sumOverLayers(count, 1, 1, weighted, gamma), gamma);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sumsAMillionNodesOnAFewLevels(boolean weighted) {
        double gap = 0.37;
        double[] levels = IntStream.range(0, 1_000_000)
                .mapToDouble(node -> node % 4 * gap)
                .toArray();
        PairSum fast = KernelModel.linear(levels, weighted).pairSum(WORK);
        for (double gamma : GAMMAS) {
            assertAgree(fast.at(gamma), sumOverLayers(4, 250_000, gap, weighted, gamma), gamma);
        }
    }

    /** Evenly spaced layers have only as many distances as layers. */
    private static PairSums sumOverLayers(int layers, double size, double gap, boolean weighted, double gamma) {
        PairSums sums = new PairSums();
        for (int apart = 1 - layers; apart < layers; apart++) {
            double pairs = (layers - Math.abs(apart)) * size * (apart == 0 ? size - 1 : size);
            (weighted ? EdgeLaw.WEIGHTED : EdgeLaw.BINARY).add(Math.pow(apart * gap - 1, 2), pairs, gamma, sums);
        }
        return sums;
    }

    private static List<Model> models(double[] positions, double g, double shift) {
        double[][] coordinates = {positions};
        return List.of(
                new PeriodicModel(
                        Arrays.stream(positions)
                                .map(PeriodicModel::withinOneTurn)
                                .toArray(),
                        g),
                KernelModel.linear(positions, false),
                KernelModel.linear(positions, true),
                new KernelModel(coordinates, new double[] {shift}, false),
                new KernelModel(coordinates, new double[] {shift}, true));
    }

    private static void assertAgree(PairSums fast, PairSums exact, double gamma) {
        double underflow = 1e-300;
        assertThat(fast.logPartition)
                .as("Σ ln Z at γ = %s", gamma)
                .isCloseTo(exact.logPartition, within(1e-9 * Math.abs(exact.logPartition) + underflow));
        assertThat(fast.edges)
                .as("expected edges at γ = %s", gamma)
                .isCloseTo(exact.edges, within(1e-9 * exact.edges + underflow));
    }
}
