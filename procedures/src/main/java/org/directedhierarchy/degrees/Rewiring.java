package org.directedhierarchy.degrees;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A network's layering against that of random networks with the same degrees. Nodes that mostly send, wired at random
 * to nodes that mostly receive, have levels too, but counting edges would have shown as much. The test is our own.
 *
 * <p>The one-way edges are rewired, and each draw takes one rough solve for levels. The larger the network, the less
 * the draws differ, and the fewer are made. More are added while the call is close. Communities lower F a little too, since some
 * send more than they receive. So a slight gap must also hold against draws that keep the {@link Communities}.
 *
 * @param incoherence F of the network's own one-way edges, without weights
 * @param draws F of each rewired network
 * @param beyondDegrees whether F is clearly lower than the draws', or null if too few edges can be moved to tell
 * @param close whether other draws could have decided otherwise
 */
public record Rewiring(
        double incoherence, double[] draws, @Nullable Boolean beyondDegrees, boolean close, Convergence convergence) {
    private static final int DRAWS = 19;
    private static final int EDGES_IN_ALL_DRAWS = 1_000_000;
    private static final int MOST_DRAWS = 399;
    private static final int DRAWS_IF_LARGE_AND_CLOSE = 7;
    private static final int FEWEST_EDGES_TO_SHUFFLE = 5_000;

    /** Takes a graph and its {@link DirectedPairs}, of which there must be one. */
    public static Rewiring of(Digraph graph, Digraph oneWay, long seed, Work work) {
        work.phase("rewiring the edges");
        if (oneWay.edgeCount() == 0) {
            throw new InputException("Every edge runs equally both ways, so there is nothing to rewire.");
        }
        SplittableRandom random = new SplittableRandom(seed);
        Rewiring free = drawn(oneWay, shuffler(graph, oneWay, random, work), work);
        double gap = free.meanOfDraws() - free.incoherence;
        if (!Boolean.TRUE.equals(free.beyondDegrees)
                || gap > Thresholds.GAP_OF_COMMUNITIES * (1 - free.meanOfDraws())) {
            return free;
        }
        int[] communities = Communities.of(new Arcs(oneWay, work), random, work);
        return Arrays.stream(communities).allMatch(label -> label == communities[0])
                ? free
                : drawn(oneWay, new EdgeSwaps(graph, oneWay, communities, random, work), work);
    }

    /** The peak heap beyond that of the graph and its directed pairs. */
    public static long bytes(long nodeCount, long edgeCount) {
        long oneDraw = Math.max(
                DigraphBuilder.bytes(nodeCount, edgeCount, false),
                Digraph.bytes(nodeCount, edgeCount, false) + TrophicLevels.bytes(nodeCount, edgeCount, false));
        return 2L * Double.BYTES * nodeCount + EdgeSwaps.bytes(nodeCount, edgeCount) + oneDraw;
    }

    /** The mean F of the rewired networks. */
    public double meanOfDraws() {
        return Arrays.stream(draws).average().orElseThrow();
    }

    private static Rewiring drawn(Digraph oneWay, Shuffler shuffler, Work work) {
        Draws draws = new Draws(oneWay, shuffler, work);
        int affordable = Math.min(MOST_DRAWS, EDGES_IN_ALL_DRAWS / oneWay.edgeCount());
        draws.settle(Math.max(1, Math.min(DRAWS, affordable)), Math.max(DRAWS_IF_LARGE_AND_CLOSE, affordable));
        return draws.result();
    }

    private static Shuffler shuffler(Digraph graph, Digraph oneWay, SplittableRandom random, Work work) {
        TargetShuffle shuffle = new TargetShuffle(oneWay, random, work);
        return (oneWay.edgeCount() >= FEWEST_EDGES_TO_SHUFFLE && shuffle.suits(graph))
                ? shuffle
                : new EdgeSwaps(graph, oneWay, new int[graph.nodeCount()], random, work);
    }
}
