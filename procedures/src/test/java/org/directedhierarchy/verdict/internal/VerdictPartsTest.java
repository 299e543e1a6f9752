package org.directedhierarchy.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

class VerdictPartsTest {
    private final Work work = Work.sequential();

    @Test
    void pValuesFollowTheNormalTailWithTheVarianceOfADealingDoubled() {
        Score fold = Score.of(5, pair -> pair < 4 ? 1 : 0, work);
        Score dealing = fold.plus(fold).plus(fold).plus(fold).plus(fold);

        assertThat(fold.z(1)).isEqualTo(2);
        assertThat(dealing.z(5)).isCloseTo(Math.sqrt(10), within(1e-12));
        assertThat(dealing.plus(dealing).z(10)).isCloseTo(Math.sqrt(10), within(1e-12));
        assertThat(Score.pValue(1.959964, 4)).isCloseTo(0.1, within(1e-6));
        assertThat(Score.zFor(0.1, 4)).isCloseTo(1.959964, within(1e-5));
    }

    /** The pairs 3:1 and 4:0 estimate ρ as 0 and 1, so four events are worth 4 / (1 + 3/2). */
    @Test
    void countsAreTemperedByTheirCorrelation() {
        Digraph events = EventScale.of(path(3, 1, 4, 0, 1, 0), work);

        assertThat(weights(events)).containsExactly(new double[] {1.2, 0.4, 1.6, 1}, within(1e-12));
        assertThat(weights(EventScale.netFlow(events, work)))
                .containsExactly(new double[] {0.8, 1.6, 1}, within(1e-12));
    }

    @Test
    void standingOrdersAreWorthOneEventEach() {
        assertThat(weights(EventScale.of(path(50, 0, 0, 12, 1, 0), work))).containsExactly(1, 1, 1);
    }

    /** The leans are ½ and 1, so ρ = 5/8, and a pair is worth 8/5. */
    @Property(tries = 20, seed = "1")
    void amountsAreWorthTheSameInAnyUnit(@ForAll @IntRange(min = -200, max = 200) int decades) {
        double unit = Math.pow(10, decades) / Math.PI;

        assertThat(weights(EventScale.of(path(3 * unit, unit, 7 * unit, 0), work)))
                .containsExactly(new double[] {1.2, 0.4, 1.6}, within(1e-9));
    }

    /** On a path each pair's logit is free, and so many events outweigh the prior. */
    @Test
    void theLadderOfAPathHasTheLogOddsOfItsPairs() {
        double[] scores = BradleyTerry.scores(new Arcs(path(3_000, 1_000, 1_000, 2_000), work), work)
                .values();

        assertThat(scores[1] - scores[0]).isCloseTo(Math.log(3), within(0.02));
        assertThat(scores[2] - scores[1]).isCloseTo(-Math.log(2), within(0.02));
    }

    @Test
    void aCycleThatIsRightThreeTimesInFourGainsItsEntropy() {
        HiddenPairs pairs = new HiddenPairs(path(3_000, 1_000), new double[2], (source, target) -> 1, work);

        HiddenPairs.Fit fit = pairs.ladderAndCycle();

        assertThat(fit.b()).isCloseTo(Math.log(3), within(0.002));
        assertThat(fit.gain()).isCloseTo(3_000 * Math.log(1.5) + 1_000 * Math.log(0.5), within(0.01));
    }

    @Test
    void aLadderThatIsMostlyWrongPredictsNothing() {
        HiddenPairs pairs = new HiddenPairs(path(30, 10), new double[] {1, 0}, (source, target) -> 0, work);

        assertThat(pairs.ladder()).isEqualTo(new HiddenPairs.Fit(0, 0, 0));
    }

    @Property(tries = 30, seed = "2")
    void aDealingHidesEachPairOnceAndWhole(@ForAll long seed) {
        Digraph graph = Graphs.weighted(Graphs.connected(12, 80, seed), 1, seed);
        int hidden = 0;
        for (int round = 0; round < Folds.COUNT; round++) {
            Split split = Split.of(graph, seed, round, work);
            hidden += split.hidden().edgeCount();
            for (int edge = 0; edge < split.hidden().edgeCount(); edge++) {
                int one = split.hidden().source(edge);
                int other = split.hidden().target(edge);
                assertThat(Math.max(
                                split.visible().findEdge(one, other),
                                split.visible().findEdge(other, one)))
                        .isNegative();
            }
        }
        assertThat(hidden).isEqualTo(graph.edgeCount());
    }

    @Test
    void onlyACloseCallIsRepeatedAndNeverPastItsLimit() {
        assertThat(Arrays.stream(new double[] {9, -9, 0}).mapToInt(VerdictPartsTest::repeats))
                .containsExactly(5, 5, 20);
    }

    private static int repeats(double margin) {
        int[] count = {0};
        new CloseCall() {
            @Override
            public void repeat() {
                count[0]++;
            }

            @Override
            public double margin() {
                return margin;
            }
        }.settle(5, 22);
        return count[0];
    }

    /** Takes the weights forth and back between each node and the next. */
    private Digraph path(double... weights) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SUM);
        for (int index = 0; index < weights.length; index++) {
            if (weights[index] > 0) {
                builder.add(index / 2 + index % 2, index / 2 + 1 - index % 2, weights[index]);
            }
        }
        return builder.build(weights.length / 2 + 1, work);
    }

    private static double[] weights(Digraph graph) {
        return IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).toArray();
    }
}
