package org.directedhierarchy.trophic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Oracles;
import org.directedhierarchy.testing.ThinGraphs;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrophicLevelsTest {
    private static final TrophicOptions STANDARD = TrophicOptions.standard(SolverOptions.DEFAULT);

    @Property(tries = 400, seed = "1")
    void levelsEqualDenseEjmls(
            @ForAll @IntRange(min = 2, max = 120) int nodeCount,
            @ForAll @IntRange(max = 400) int extraEdges,
            @ForAll boolean weighted,
            @ForAll long seed) {
        Digraph plain = Graphs.connected(nodeCount, extraEdges, seed);
        Digraph graph = weighted ? Graphs.weighted(plain, 2, seed) : plain;
        assertThat(converged(graph).levels()).containsExactly(Oracles.levels(graph), within(1e-8));
    }

    @Property(tries = 150, seed = "2")
    void weightsMaySpanTwelveOrdersOfMagnitude(
            @ForAll @IntRange(min = 2, max = 40) int nodeCount,
            @ForAll @IntRange(max = 80) int extraEdges,
            @ForAll boolean onlyExtremes,
            @ForAll long seed) {
        Digraph plain = Graphs.connected(nodeCount, extraEdges, seed);
        SplittableRandom random = new SplittableRandom(seed);
        Digraph graph = onlyExtremes
                ? Graphs.weighted(plain, () -> random.nextBoolean() ? 1 : 1e12)
                : Graphs.weighted(plain, 12, seed);
        assertThat(converged(graph).levels()).containsExactly(Oracles.preciseLevels(graph), within(1e-8));
    }

    @Property(tries = 20, seed = "3")
    void thinGridsEqualDenseEjmls(@ForAll @IntRange(min = 2, max = 4) int width, @ForAll long seed) {
        Digraph graph = ThinGraphs.grid(width, 500 / width, seed);
        assertThat(converged(graph).levels()).containsExactly(Oracles.levels(graph), within(1e-8));
    }

    @Test
    void aLongChainOfTrianglesIsSolvedInAFewSteps() {
        TrophicLevels result = converged(ThinGraphs.triangles(100_000));
        double[] levels = result.levels();
        assertThat(IntStream.range(0, levels.length).filter(node -> Math.abs(levels[node] - 2.0 * node / 3) > 1e-7))
                .isEmpty();
        assertThat(result.incoherence()).isCloseTo(1.0 / 9, within(1e-9));
        assertThat(result.convergence().iterations()).isLessThan(20);
    }

    @Test
    void aMillionNodeRingIsFlat() {
        TrophicLevels result = converged(Graphs.ring(1_000_000));
        assertThat(Arrays.stream(result.levels()).max().orElseThrow()).isZero();
        assertThat(result.incoherence()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"200, 300", "20, 12000"})
    void everyNodeOfALargeGridIsInBalanceAfterAFewDozenSteps(int width, int length) {
        Digraph graph = ThinGraphs.grid(width, length, 1);
        TrophicLevels result = converged(graph);
        assertThat(result.convergence().iterations()).isLessThan(80);
        double[] levels = result.levels();
        double[] netPull = new double[levels.length];
        for (int node = 0; node < levels.length; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                double misfit = levels[graph.target(edge)] - levels[node] - 1;
                netPull[node] += misfit;
                netPull[graph.target(edge)] -= misfit;
            }
        }
        assertThat(Arrays.stream(netPull).filter(pull -> !(Math.abs(pull) < 1e-9)))
                .isEmpty();
    }

    @Test
    void zeroCanLieAtEitherMean() {
        Digraph star = Graphs.of(0, 1, 0, 2, 0, 3);
        assertThat(levels(star, ZeroLevel.MEAN)).containsExactly(new double[] {-0.75, 0.25, 0.25, 0.25}, within(1e-12));
        assertThat(levels(star, ZeroLevel.WEIGHTED_MEAN))
                .containsExactly(new double[] {-0.5, 0.5, 0.5, 0.5}, within(1e-12));
    }

    @Test
    void levelsHaveTheSameBitsAtAnyConcurrency() {
        Digraph graph = Graphs.connected(20_000, 60_000, 1);
        assertThat(TrophicLevels.of(graph, STANDARD, new Work(4, Supervisor.none()))
                        .levels())
                .isEqualTo(converged(graph).levels());
    }

    @Test
    void tooFewIterationsAreReported() {
        TrophicOptions hasty = TrophicOptions.standard(new SolverOptions(1e-10, 2));
        assertThat(TrophicLevels.of(Graphs.connected(200, 400, 1), hasty, Work.sequential())
                        .convergence()
                        .converged())
                .isFalse();
    }

    @Test
    void weightsTooFarApartAreRefused() {
        Digraph graph =
                Graphs.weighted(Graphs.path(3), DoubleStream.of(1e-40, 1e40).iterator()::nextDouble);
        assertThatThrownBy(() -> converged(graph))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 60 orders of magnitude");
    }

    private static double[] levels(Digraph graph, ZeroLevel zero) {
        return TrophicLevels.of(
                        graph, new TrophicOptions(zero, SelfLoops.DROP, SolverOptions.DEFAULT), Work.sequential())
                .levels();
    }

    private static TrophicLevels converged(Digraph graph) {
        TrophicLevels result = TrophicLevels.of(graph, STANDARD, Work.sequential());
        assertThat(result.convergence().converged()).isTrue();
        return result;
    }
}
