package org.directedhierarchy.degrees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.PublicData;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewiringTest {
    private final Work work = Work.sequential();

    @Property(tries = 60, seed = "1")
    void swapsKeepEveryDegreeAndJoinNoPairTwice(
            @ForAll @IntRange(min = 5, max = 40) int nodeCount,
            @ForAll @IntRange(max = 150) int extraEdges,
            @ForAll @IntRange(min = 1, max = 3) int communityCount,
            @ForAll long seed) {
        Digraph graph = Graphs.connected(nodeCount, extraEdges, seed);
        Digraph oneWay = DirectedPairs.of(graph, work);
        int[] communities =
                new SplittableRandom(seed).ints(nodeCount, 0, communityCount).toArray();

        Digraph drawn = new EdgeSwaps(graph, oneWay, communities, new SplittableRandom(seed), work).next();

        assertThat(drawn.inDegrees(work)).isEqualTo(oneWay.inDegrees(work));
        assertThat(drawn.reversed(work).inDegrees(work))
                .isEqualTo(oneWay.reversed(work).inDegrees(work));
        assertThat(edgesInside(drawn, communities)).isGreaterThanOrEqualTo(edgesInside(oneWay, communities));
        for (int edge = 0; edge < drawn.edgeCount(); edge++) {
            int one = drawn.source(edge);
            int other = drawn.target(edge);
            assertThat(drawn.findEdge(other, one)).isNegative();
            assertThat(graph.findEdge(one, other) >= 0 && graph.findEdge(other, one) >= 0)
                    .isFalse();
        }
    }

    /** The figures of an independent computation in NumPy, to two places. */
    @ParameterizedTest
    @CsvSource({
        "florida-bay, 0.16, 0.37, true",
        "ythan, 0.08, 0.22, true",
        "c-elegans, 0.28, 0.35, true",
        "yeast, 0.03, 0.02, false"
    })
    void publicNetworksAreJudgedAgainstTheirRewirings(String name, double own, double rewired, boolean beyond) {
        Rewiring result =
                test(Components.weak(PublicData.network(name).graph(), work).subgraph(0, work));

        assertThat(result.incoherence()).isCloseTo(own, within(0.01));
        assertThat(result.meanOfDraws()).isCloseTo(rewired, within(0.015));
        assertThat(result.beyondDegrees()).isEqualTo(beyond);
    }

    @Test
    void aTournamentCannotBeTested() {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int winner = 0; winner < 20; winner++) {
            for (int loser = 0; loser < winner; loser++) {
                builder.add(loser, winner);
            }
        }

        assertThat(test(builder.build(20, work)).beyondDegrees()).isNull();
    }

    @Test
    void twoLayersAreNothingButDegrees() {
        PlantedOptions options = new PlantedOptions(PlantedStructure.LINEAR, 1_000, 10, 2, 0.1, 0, false, 1);

        assertThat(test(PlantedNetwork.of(options, work).graph()).beyondDegrees())
                .isFalse();
    }

    /** Against free rewiring alone, 1 − F is higher here by several per cent. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void communitiesThatSendMoreThanTheyReceiveAreNoLayers(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Digraph graph = communities(random, (own, other) -> own % 2 == 0 || random.nextInt(3) == 0, 3_000);
        Digraph oneWay = DirectedPairs.of(graph, work);
        Draws free = new Draws(oneWay, new EdgeSwaps(graph, oneWay, new int[graph.nodeCount()], random, work), work);
        free.settle(19, 19);

        assertThat(free.result().beyondDegrees()).isTrue();
        assertThat(test(graph).beyondDegrees()).isFalse();
    }

    @Test
    void aChainOfCommunitiesIsLayered() {
        Digraph graph = communities(new SplittableRandom(1), (own, other) -> other == own + 1, 20_000);

        assertThat(test(graph).beyondDegrees()).isTrue();
    }

    /** Ten of a hundred nodes each, with senders and receivers in each, and so many tries at an edge between any two. */
    private Digraph communities(SplittableRandom random, BiPredicate<Integer, Integer> mayJoin, int tries) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int edge = 0; edge < 10_000; edge++) {
            int first = edge % 10 * 100;
            builder.add(first + random.nextInt(70), first + 30 + random.nextInt(70));
        }
        for (int left = tries; left > 0; left--) {
            int source = 100 * random.nextInt(10) + random.nextInt(70);
            int target = 100 * random.nextInt(10) + 30 + random.nextInt(70);
            if (mayJoin.test(source / 100, target / 100)) {
                builder.add(source, target);
            }
        }
        return builder.build(1_000, work);
    }

    private static long edgesInside(Digraph graph, int[] communities) {
        return IntStream.range(0, graph.edgeCount())
                .filter(edge -> communities[graph.source(edge)] == communities[graph.target(edge)])
                .count();
    }

    private Rewiring test(Digraph graph) {
        return Rewiring.of(graph, DirectedPairs.of(graph, work), 0, work);
    }
}
