package org.directedhierarchy.degrees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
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

class RewiringTest {
    private final Work work = Work.sequential();

    @Property(tries = 60, seed = "1")
    void swapsKeepEveryDegreeAndJoinNoPairTwice(
            @ForAll @IntRange(min = 5, max = 40) int nodeCount,
            @ForAll @IntRange(max = 150) int extraEdges,
            @ForAll long seed) {
        Digraph graph = Graphs.connected(nodeCount, extraEdges, seed);
        Digraph oneWay = DirectedPairs.of(graph, work);
        Digraph drawn = new EdgeSwaps(graph, oneWay, new SplittableRandom(seed), work).next();

        assertThat(drawn.inDegrees(work)).isEqualTo(oneWay.inDegrees(work));
        assertThat(drawn.reversed(work).inDegrees(work))
                .isEqualTo(oneWay.reversed(work).inDegrees(work));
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

    private Rewiring test(Digraph graph) {
        return Rewiring.of(graph, DirectedPairs.of(graph, work), 0, work);
    }
}
