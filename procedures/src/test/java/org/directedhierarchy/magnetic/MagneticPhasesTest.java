package org.directedhierarchy.magnetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Oracles;
import org.directedhierarchy.testing.ThinGraphs;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MagneticPhasesTest {
    private static final String NOT_UNIQUE = "not unique";

    @Property(tries = 500, seed = "1")
    void theEigenpairEqualsDenseEjmls(
            @ForAll @IntRange(min = 2, max = 60) int nodeCount,
            @ForAll @IntRange(max = 200) int extraEdges,
            @ForAll @IntRange(min = 2, max = 7) int k,
            @ForAll Normalization normalization,
            @ForAll boolean weighted,
            @ForAll long seed) {
        Digraph plain = Graphs.connected(nodeCount, extraEdges, seed);
        Digraph graph = weighted ? Graphs.weighted(plain, 2, seed) : plain;
        Oracles.Spectrum dense = Oracles.magnetic(graph, 1.0 / k, normalization);
        MagneticPhases result = converged(graph, 1.0 / k, normalization, false);

        assertThat(result.eigenvalue()).isCloseTo(dense.values()[0], within(1e-9));
        assertThat(result.frustration()).isCloseTo(Oracles.frustration(graph, result.phases(), 1.0 / k), within(1e-8));
        double gap = dense.values()[2] - dense.values()[0];
        if (gap < 1e-12) {
            assertThat(result.warnings()).anyMatch(warning -> warning.contains(NOT_UNIQUE));
        } else if (gap > 1e-4) {
            assertThat(result.warnings()).noneMatch(warning -> warning.contains(NOT_UNIQUE));
            assertSameVector(result, dense.vectors()[0]);
        }
    }

    @Property(tries = 100, seed = "2")
    void weightsMaySpanTwelveOrdersOfMagnitude(
            @ForAll @IntRange(min = 3, max = 20) int nodeCount,
            @ForAll @IntRange(min = 2, max = 40) int extraEdges,
            @ForAll long seed) {
        Digraph graph = Graphs.weighted(Graphs.connected(nodeCount, extraEdges, seed), 12, seed);
        MagneticPhases result = converged(graph, 0.25, Normalization.NONE, false);
        Assume.that(result.warnings().stream().noneMatch(warning -> warning.contains(NOT_UNIQUE)));
        assertSameVector(result, Oracles.preciseLowestVector(graph, 0.25));
    }

    @Property(tries = 100, seed = "3")
    void refiningEndsWhereNoOneNodeCanLowerTheFrustration(
            @ForAll @IntRange(min = 3, max = 30) int nodeCount,
            @ForAll @IntRange(min = 5, max = 100) int extraEdges,
            @ForAll long seed) {
        Digraph graph = Graphs.connected(nodeCount, extraEdges, seed);
        double[] phases = converged(graph, 0.2, Normalization.REGULARIZED, true).phases();
        double reached = Oracles.frustration(graph, phases, 0.2);
        assertThat(reached)
                .isLessThanOrEqualTo(
                        converged(graph, 0.2, Normalization.REGULARIZED, false).frustration() + 1e-9);
        for (int node = 0; node < nodeCount; node++) {
            for (double nudge : new double[] {-1e-3, 1e-3}) {
                double[] nudged = phases.clone();
                nudged[node] += nudge;
                assertThat(Oracles.frustration(graph, nudged, 0.2)).isGreaterThan(reached - 1e-7);
            }
        }
    }

    /** Sparse and random, so that it has many local minima, and nodes that lag behind the rest. */
    @Property(tries = 20, seed = "4")
    void refiningEndsInTheSameMinimumHoweverTheNodesAreNumbered(@ForAll long seed) {
        Digraph graph = Graphs.connected(400, 800, seed);
        int last = graph.nodeCount() - 1;
        DigraphBuilder backwards = new DigraphBuilder(Aggregation.SINGLE);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            backwards.add(last - graph.source(edge), last - graph.target(edge));
        }
        Digraph renumbered = backwards.build(graph.nodeCount(), Work.sequential());
        assertThat(converged(renumbered, 0.2, Normalization.REGULARIZED, true).frustration())
                .isCloseTo(
                        converged(graph, 0.2, Normalization.REGULARIZED, true).frustration(), within(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void everyEdgeOfALongChainOrATreeAdvancesExactly(Normalization normalization) {
        for (Digraph graph : new Digraph[] {Graphs.path(200_000), Graphs.connected(20_000, 0, 1)}) {
            assertEveryEdgeAdvances(graph, converged(graph, 0.25, normalization, false), Math.PI / 2, 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 101, 20_001})
    void aRingThatCannotCloseSharesItsMisfitEvenly(int nodeCount) {
        Digraph ring = Graphs.ring(nodeCount);
        MagneticPhases result = converged(ring, 0.25, Normalization.NONE, false);
        double misfit = Math.PI / 2 / nodeCount;
        assertEveryEdgeAdvances(ring, result, Math.PI / 2 - misfit, 1e-7);
        assertThat(result.eigenvalue() / (2 * Math.pow(Math.sin(misfit / 2), 2)))
                .isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 50, 1_002})
    void aRingThatCanWindEitherWayIsNotUnique(int nodeCount) {
        assertThat(converged(Graphs.ring(nodeCount), 0.25, Normalization.NONE, false)
                        .warnings())
                .anyMatch(warning -> warning.contains(NOT_UNIQUE));
    }

    @Test
    void theFaintestEntriesOfALocalisedVectorObeyTheEigenEquation() {
        Digraph graph = ThinGraphs.grid(3, 150, 1);
        MagneticPhases result = converged(graph, 0.25, Normalization.NONE, false);
        assertThat(Arrays.stream(result.amplitudes()).min().orElseThrow()).isLessThan(1e-12);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("localised"));
        assertEveryEntryObeysItsEquation(graph, result, Normalization.NONE);
    }

    @Property(tries = 100, seed = "4")
    void entriesConvergeOnSparseNetworksWhoseWeightsSpanTwelveOrders(
            @ForAll @IntRange(min = 10, max = 400) int nodeCount,
            @ForAll @IntRange(min = 1, max = 100) int extraEdges,
            @ForAll Normalization normalization,
            @ForAll long seed) {
        Digraph graph = Graphs.weighted(Graphs.connected(nodeCount, extraEdges, seed), 12, seed);
        MagneticPhases result = converged(graph, 0.25, normalization, false);
        // Where the phases suit every edge, amplitudes play no part in them and are converged in length only.
        Assume.that(result.convergence().iterations() > 0 && graph.edgeCount() > nodeCount + 5);
        assertEveryEntryObeysItsEquation(graph, result, normalization);
    }

    @Test
    void aVectorThatFadesBeyondTheRangeOfADoubleIsGivenUpOnAndExplained() {
        MagneticOptions options = new MagneticOptions(0.25, Normalization.NONE, false, SolverOptions.DEFAULT);
        MagneticPhases result = MagneticPhases.of(ThinGraphs.grid(3, 3_000, 1), options, Work.sequential());
        assertThat(result.convergence().converged()).isFalse();
        assertThat(result.convergence().iterations()).isLessThan(SolverOptions.DEFAULT.maxIterations() / 4);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("fades to nothing"));
    }

    @Test
    void refiningGivesEveryNodeAPhaseWhereTheVectorFades() {
        Digraph strip = ThinGraphs.grid(3, 3_000, 1);
        MagneticPhases result = converged(strip, 0.25, Normalization.NONE, true);
        double[] woundLevels = Arrays.stream(
                        TrophicLevels.of(strip, TrophicOptions.standard(SolverOptions.DEFAULT), Work.sequential())
                                .levels())
                .map(level -> level * Math.PI / 2)
                .toArray();

        assertThat(Oracles.frustration(strip, result.phases(), 0.25))
                .isCloseTo(result.frustration(), within(1e-6))
                .isLessThan(Oracles.frustration(strip, woundLevels, 0.25));
        assertThat(result.warnings()).singleElement().asString().contains("refined from the trophic levels");
    }

    @Test
    void clustersFollowTheCycleFromTheNodeOfHighestDegree() {
        Digraph graph = Graphs.of(0, 1, 1, 2, 2, 0, 3, 1, 1, 4);
        MagneticPhases result = converged(graph, 1.0 / 3, Normalization.NONE, false);
        assertThat(result.clusters()).containsExactly(2, 0, 1, 2, 1);
        assertThat(result.clusterSizes()).containsExactly(1, 2, 2);
    }

    @Test
    void phasesHaveTheSameBitsAtAnyConcurrency() {
        Digraph graph = Graphs.connected(10_000, 40_000, 1);
        MagneticOptions options = new MagneticOptions(0.25, Normalization.REGULARIZED, true, SolverOptions.DEFAULT);
        assertThat(MagneticPhases.of(graph, options, new Work(4, Supervisor.none()))
                        .phases())
                .isEqualTo(MagneticPhases.of(graph, options, Work.sequential()).phases());
    }

    @Test
    void tooFewIterationsAreReported() {
        MagneticOptions hasty = new MagneticOptions(0.25, Normalization.NONE, false, new SolverOptions(1e-10, 3));
        assertThat(MagneticPhases.of(Graphs.connected(200, 400, 1), hasty, Work.sequential())
                        .convergence()
                        .converged())
                .isFalse();
    }

    /** Up to a rotation, at each node where the reference has digits enough. */
    private static void assertSameVector(MagneticPhases result, double[] reference) {
        double[] sizes = new double[reference.length / 2];
        Arrays.setAll(sizes, node -> Math.hypot(reference[2 * node], reference[2 * node + 1]));
        int peak = IntStream.range(0, sizes.length)
                .boxed()
                .max(Comparator.comparingDouble(node -> sizes[node]))
                .orElseThrow();
        double rotation = Math.atan2(reference[2 * peak + 1], reference[2 * peak]) - result.phases()[peak];
        for (int node = 0; node < sizes.length; node++) {
            assertThat(result.amplitudes()[node]).isCloseTo(sizes[node] / sizes[peak], within(1e-6));
            if (sizes[node] > 1e-6 * sizes[peak]) {
                double expected = Math.atan2(reference[2 * node + 1], reference[2 * node]) - rotation;
                assertThat(Math.IEEEremainder(result.phases()[node] - expected, 2 * Math.PI))
                        .isCloseTo(0, within(1e-5));
            }
        }
    }

    /** H·x = (D − λ)·x, or (1 − λ)(D + τ)·x with a normalisation, on each node's own scale, at g = ¼. */
    private static void assertEveryEntryObeysItsEquation(
            Digraph graph, MagneticPhases result, Normalization normalization) {
        double[][] a = Graphs.matrix(graph);
        double[] degrees = new double[a.length];
        Arrays.setAll(
                degrees,
                i -> IntStream.range(0, a.length)
                        .mapToDouble(j -> (a[i][j] + a[j][i]) / 2)
                        .sum());
        boolean plain = normalization == Normalization.NONE;
        double tau = normalization == Normalization.REGULARIZED
                ? Arrays.stream(degrees).sum() / a.length
                : 0;
        double[] sizes = new double[a.length];
        Arrays.setAll(sizes, i -> result.amplitudes()[i] / (plain ? 1 : Math.sqrt(degrees[i] + tau)));
        for (int i = 0; i < a.length; i++) {
            double along = 0;
            double across = 0;
            double scale = (degrees[i] + tau) * sizes[i];
            for (int j = 0; j < a.length; j++) {
                double both = a[i][j] + a[j][i];
                double lead = both > 0 ? (a[i][j] - a[j][i]) / both : 0;
                double angle = result.phases()[j] - result.phases()[i] - Math.PI / 2 * lead;
                along += both / 2 * sizes[j] * Math.cos(angle);
                across += both / 2 * sizes[j] * Math.sin(angle);
                scale += both / 2 * sizes[j];
            }
            double factor = plain ? degrees[i] - result.eigenvalue() : (1 - result.eigenvalue()) * (degrees[i] + tau);
            assertThat(Math.hypot(along - factor * sizes[i], across)).isLessThanOrEqualTo(1e-8 * scale);
        }
    }

    private static void assertEveryEdgeAdvances(
            Digraph graph, MagneticPhases result, double advance, double tolerance) {
        double worst = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                double misfit = result.phases()[graph.target(edge)] - result.phases()[node] - advance;
                worst = Math.max(worst, Math.abs(Math.IEEEremainder(misfit, 2 * Math.PI)));
            }
        }
        assertThat(worst).isLessThan(tolerance);
    }

    private static MagneticPhases converged(Digraph graph, double g, Normalization normalization, boolean refine) {
        MagneticOptions options = new MagneticOptions(g, normalization, refine, SolverOptions.DEFAULT);
        MagneticPhases result = MagneticPhases.of(graph, options, Work.sequential());
        assertThat(result.convergence().converged()).isTrue();
        return result;
    }
}
