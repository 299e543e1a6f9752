package org.directedhierarchy.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.internal.Squares;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

class SquaresTest {
    private static final int NODE_COUNT = 20_000;
    private static final int GROUP_COUNT = 500;

    @Test
    void eachEdgeOfTwoRoutesLiesOnOneSquare() {
        Arcs diamond = new Arcs(Graphs.of(0, 1, 0, 2, 1, 3, 2, 3), Work.sequential());
        double byChance = 1.0 / 16;

        assertThat(Squares.weights(diamond, Work.sequential())).containsOnly((float) (1.5 / (byChance + 0.5)));
    }

    @Test
    void theLargestNodesThatAreNoHubsShareAllTheirTargets() {
        int side = 64;
        int[] ends = IntStream.range(0, side * side)
                .flatMap(edge -> IntStream.of(edge / side, side + edge % side))
                .toArray();
        double squares = 63 * 63;
        double byChance = squares * squares / (side * side);

        assertThat(Squares.weights(new Arcs(Graphs.of(ends), Work.sequential()), Work.sequential()))
                .containsOnly((float) ((squares + 0.5) / (byChance + 0.5)));
    }

    @Test
    void threadsThatCreditTheSameEdgesGiveTheSameWeights() {
        // Each group's members are scattered over all the node numbers, and so over all the threads.
        SplittableRandom random = new SplittableRandom(1);
        int[] ends = IntStream.range(0, 3 * NODE_COUNT)
                .flatMap(edge -> IntStream.of(
                        edge % NODE_COUNT, edge % GROUP_COUNT + GROUP_COUNT * random.nextInt(NODE_COUNT / GROUP_COUNT)))
                .toArray();
        Arcs arcs = new Arcs(Graphs.of(ends), Work.sequential());

        float[] alone = Squares.weights(arcs, Work.sequential());

        assertThat(IntStream.range(0, alone.length).filter(edge -> alone[edge] > 2))
                .hasSizeGreaterThan(alone.length / 2);
        assertThat(Squares.weights(arcs, new Work(4, Supervisor.none()))).isEqualTo(alone);
    }
}
