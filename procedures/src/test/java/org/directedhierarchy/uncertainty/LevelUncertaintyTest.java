package org.directedhierarchy.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.PublicData;
import org.directedhierarchy.testing.ThinGraphs;
import org.directedhierarchy.uncertainty.internal.ExactCovariance;
import org.directedhierarchy.uncertainty.internal.LevelCovariance;
import org.directedhierarchy.uncertainty.internal.RankTails;
import org.directedhierarchy.uncertainty.internal.SampledCovariance;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelUncertaintyTest {
    @ParameterizedTest
    @ValueSource(strings = {"florida-bay", "ythan"})
    void standardErrorsMatchTheReference(String name) {
        PublicData.Network network = PublicData.network(name);

        LevelUncertainty result = solve(network.graph(), Map.of("zeroLevel", "WEIGHTED_MEAN"));

        assertThat(PublicData.rows("expected/" + name + ".levels.csv"))
                .hasSameSizeAs(network.names())
                .allSatisfy(row -> {
                    int node = network.names().indexOf(row.get("node"));
                    assertThat(result.standardError(node))
                            .isCloseTo(Double.valueOf(row.get("standardError")), within(1e-8));
                    assertThat(result.levels().levels()[node])
                            .isCloseTo(Double.valueOf(row.get("centredLevel")), within(1e-8));
                });
    }

    @Property(tries = 60, seed = "1")
    void standardErrorsAreThoseOfTheDefinition(
            @ForAll @IntRange(min = 8, max = 40) int size, @ForAll long seed, @ForAll boolean weighted) {
        Digraph plain = Graphs.connected(size, 3 * size, seed);
        Digraph graph = weighted ? Graphs.weighted(plain, 4, seed) : plain;

        LevelUncertainty result = solve(graph, Map.of());

        assertThat(errors(result)).containsExactly(DenseErrors.of(graph), within(1e-8));
        for (int node = 0; node < size; node++) {
            assertThat(result.rank(node)).isBetween(result.rankLow(node), result.rankHigh(node));
        }
    }

    /** Every edge of a ring is off by 1, so σ² = n, and the diagonal of Λ⁺ is (n² − 1)/12n. */
    @ParameterizedTest
    @CsvSource({"3, 1e-12", "2000, 1e-7", "6000, 0.15"})
    void aRingHasItsClosedForm(int size, double tolerance) {
        double expected = Math.sqrt((size * size - 1) / 12.0);

        assertThat(DoubleStream.of(errors(solve(Graphs.ring(size), Map.of()))).map(error -> error / expected - 1))
                .allMatch(deviation -> Math.abs(deviation) < tolerance);
    }

    @ParameterizedTest
    @CsvSource({"random, 0.02", "weighted, 0.03", "grid, 0.07", "strip, 0.07", "barbell, 0.1"})
    void sampledErrorsAreCloseToExactOnes(String kind, double mostRelativeError) {
        Digraph graph = switch (kind) {
            case "random" -> Graphs.connected(500, 3_000, 1);
            case "weighted" -> Graphs.weighted(Graphs.connected(500, 3_000, 1), 6, 1);
            case "barbell" -> barbell(400, 20_000);
            case "grid" -> ThinGraphs.grid(40, 40, 1);
            default -> ThinGraphs.grid(4, 400, 1);
        };
        Work work = Work.sequential();
        LaplacianMatrix matrix = new LaplacianMatrix(graph, work);
        double[] shares = LevelCovariance.degreeShares(matrix);
        double[] exact = ExactCovariance.of(matrix, shares, work).orElseThrow().variances();
        // A strip sways as a whole, so one run's error is a single chance number.
        double meanSquare = 0;
        for (int seed = 0; seed < 4; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            try (LevelCovariance sampled = new SampledCovariance(matrix, shares, 20_000, work)) {
                IntStream.range(0, 200).forEach(draw -> sampled.draw(random));
                double[] variances = sampled.variances();
                meanSquare += IntStream.range(0, exact.length)
                                .mapToDouble(node -> Math.pow(Math.sqrt(variances[node] / exact[node]) - 1, 2))
                                .average()
                                .orElseThrow()
                        / 4;
            }
        }

        assertThat(Math.sqrt(meanSquare)).isLessThan(mostRelativeError);
    }

    @ParameterizedTest
    @CsvSource({"30, 1e-305", "30, 1e305", "2001, 1e-305", "2001, 1e12", "2001, 1e307"})
    void theScaleOfWeightsChangesNothing(int size, double factor) {
        Digraph graph = Graphs.weighted(Graphs.connected(size, 4 * size, 2), 2, 2);
        Digraph scaled = graph.withWeights(IntStream.range(0, graph.edgeCount())
                .mapToDouble(edge -> factor * graph.weight(edge))
                .toArray());
        Map<String, ?> fewSamples = Map.of("samples", 5, "confidence", 0.5);

        assertThat(errors(solve(scaled, fewSamples))).containsExactly(errors(solve(graph, fewSamples)), within(1e-3));
    }

    /** Two rings of three, with σ² = 3, hang together by one edge. Each is half its error from the common mean. */
    @Test
    void weightsTooFarApartForAFactorAreSampled() {
        Digraph graph =
                Graphs.of(0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 5, 5, 3).withWeights(new double[] {1, 1, 1, 1e-11, 1, 1, 1});

        assertThat(DoubleStream.of(errors(solve(graph, Map.of()))))
                .allSatisfy(error -> assertThat(error / (Math.sqrt(3e11) / 2)).isCloseTo(1, within(0.15)));
    }

    @Test
    void eachComponentHasItsOwnErrorsAndATreeHasNone() {
        Run<LevelUncertainty> run = Engine.run(
                UncertaintyAnalysis.INSTANCE, Graphs.of(0, 1, 2, 3, 3, 4, 4, 2, 5, 5), Map.of("component", "ALL"));

        assertThat(IntStream.of(0, 1, 5)).allSatisfy(node -> {
            assertThat(run.result().standardError(node)).isNull();
            assertThat(run.result().rankLow(node)).isNull();
            assertThat(run.result().rankHigh(node)).isNull();
        });
        assertThat(run.result().standardError(3)).isCloseTo(Math.sqrt(8 / 12.0), within(1e-12));
        assertThat(List.of(run.result().rankLow(3), run.result().rankHigh(3))).containsExactly(0L, 2L);
        assertThat(run.warnings()).singleElement().asString().startsWith("3 nodes have no standard error");
    }

    @Test
    void perfectLayersHaveNoErrorAndShareTheirRanks() {
        LevelUncertainty diamond = solve(Graphs.of(0, 1, 0, 2, 1, 3, 2, 3), Map.of());

        assertThat(errors(diamond)).containsOnly(0);
        assertThat(IntStream.range(0, 4).mapToObj(diamond::rankLow)).containsExactly(0L, 1L, 1L, 3L);
        assertThat(IntStream.range(0, 4).mapToObj(diamond::rankHigh)).containsExactly(0L, 2L, 2L, 3L);
    }

    /** All the nodes of a ring are alike, so each takes every rank equally often. */
    @Test
    void anIntervalHoldsItsShareOfTheRanks() {
        LevelUncertainty ring = solve(Graphs.ring(101), Map.of("confidence", 0.8, "samples", 5_000));

        assertThat(ring.rankLow(50)).isBetween(8L, 12L);
        assertThat(ring.rankHigh(50)).isBetween(88L, 92L);
    }

    @ParameterizedTest
    @CsvSource({"0.95, 200, 200, 5", "0.95, 10, 39, 1", "0.9, 19, 19, 1", "0.9, 199, 199, 10", "0.999, 200, 1999, 1"})
    void drawsAreRaisedToWhatTheConfidenceNeeds(double confidence, int samples, int draws, int tailLength) {
        UncertaintyOptions options = new UncertaintyOptions(confidence, samples, 0, false, 1);

        assertThat(List.of(options.draws().count(), options.draws().tailLength()))
                .containsExactly(draws, tailLength);
    }

    @Property(tries = 40, seed = "2")
    void tailsAreTheOrderStatisticsOfTheRanks(
            @ForAll @IntRange(min = 1, max = 80) int size,
            @ForAll @IntRange(min = 1, max = 9) int tailLength,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        RankTails tails = new RankTails(size, tailLength, Work.sequential());
        List<int[]> ranks = new ArrayList<>();
        for (int draw = 0; draw < 20; draw++) {
            // Powers crowd most nodes into one bucket, and whole numbers tie.
            int power = random.nextInt(12);
            double[] levels = random.ints(size, 1, 50)
                    .mapToDouble(base -> Math.pow(base, power))
                    .toArray();
            tails.add(levels);
            ranks.add(Order.places(Order.by(levels)));
        }

        assertThat(IntStream.range(0, size)).allSatisfy(node -> {
            int[] sorted = ranks.stream().mapToInt(draw -> draw[node]).sorted().toArray();
            assertThat(List.of(tails.low(node), tails.high(node)))
                    .containsExactly(sorted[tailLength - 1], sorted[20 - tailLength]);
        });
    }

    @Test
    void theSameSeedGivesTheSameBitsAtAnyConcurrency() {
        Digraph graph = Graphs.connected(9_000, 30_000, 3);

        LevelUncertainty alone = solve(graph, Map.of("concurrency", 1, "samples", 39));
        LevelUncertainty shared = solve(graph, Map.of("concurrency", 4, "samples", 39));

        assertThat(errors(shared)).isEqualTo(errors(alone));
        assertThat(IntStream.range(0, 9_000))
                .allMatch(node -> shared.rankLow(node).equals(alone.rankLow(node)));
        assertThat(errors(solve(graph, Map.of("randomSeed", 1, "samples", 39)))).isNotEqualTo(errors(alone));
    }

    /** Two dense halves and one edge between them, whose error is nearly all there is. */
    private static Digraph barbell(int halfSize, int edgeCount) {
        int[] ends = new SplittableRandom(1).ints(2L * edgeCount, 0, halfSize).toArray();
        Arrays.setAll(ends, index -> ends[index] + (index > edgeCount ? halfSize : 0));
        return Graphs.of(ends);
    }

    private static LevelUncertainty solve(Digraph graph, Map<String, ?> keys) {
        return Engine.run(UncertaintyAnalysis.INSTANCE, graph, keys).result();
    }

    private static double[] errors(LevelUncertainty result) {
        return IntStream.range(0, result.levels().levels().length)
                .mapToDouble(result::standardError)
                .toArray();
    }
}
