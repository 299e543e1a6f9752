package org.directedhierarchy.degrees;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A network's layering against that of random networks with the same degrees. Nodes that mostly send, wired at random
 * to nodes that mostly receive, have levels too, but counting edges would have shown as much. The test is our own.
 *
 * <p>The one-way edges are rewired by {@link EdgeSwaps}, and each draw takes one rough solve for levels. The larger the
 * network, the less the draws differ, and the fewer are made. More are added while the call is close.
 *
 * @param incoherence F of the network's own one-way edges, without weights
 * @param draws F of each rewired network
 * @param beyondDegrees whether F is clearly lower than the draws', or null if too few edges can be moved to tell
 */
public record Rewiring(
        double incoherence, double[] draws, @Nullable Boolean beyondDegrees, Convergence convergence) {
    private static final int DRAWS = 19;
    private static final int FEWEST_DRAWS = 3;
    private static final int MOST_DRAWS = 199;
    private static final long EDGES_IN_ALL_DRAWS = 2_000_000;
    private static final int SMALL_EDGE_COUNT = 100_000;
    private static final int FIRST_SWEEPS = 10;
    private static final int SWEEPS_BETWEEN = 3;
    /** A large network is mixed until it has had so many swaps an edge. Each swap moves two edges. */
    private static final double FIRST_SWAPS_IF_LARGE = 1.8;

    private static final double SWAPS_BETWEEN_IF_LARGE = 0.8;
    private static final double LEAST_MOVED_SHARE = 0.2;
    private static final double DEVIATIONS = 3;
    private static final double CLOSE_DEVIATIONS = 1.5;
    /** On a large network any lean is significant, so F must also be lower by this share. */
    private static final double LEAST_GAP = 0.01;
    /** F is a minimum, so its error is about the square of the levels'. */
    private static final double TOLERANCE = 1e-4;

    private static final double ROUNDING = 1e-6;

    /** Some pair of nodes must have a direction. */
    public static Rewiring of(Digraph graph, long seed, Work work) {
        work.phase("rewiring the edges");
        Digraph oneWay = DirectedPairs.of(graph, work);
        if (oneWay.edgeCount() == 0) {
            throw new InputException("Every edge runs equally both ways, so there is nothing to rewire.");
        }
        TrophicLevels own = roughLevels(oneWay, work);
        Convergence convergence = own.convergence();
        EdgeSwaps swaps = new EdgeSwaps(graph, oneWay, seed, work);
        long affordable = Math.max(FEWEST_DRAWS, EDGES_IN_ALL_DRAWS / oneWay.edgeCount());
        double[] draws = new double[0];
        while (draws.length < Math.min(DRAWS, affordable)
                || (draws.length < Math.min(MOST_DRAWS, affordable) && isClose(own.incoherence(), draws))) {
            mix(swaps, oneWay.edgeCount(), draws.length == 0);
            TrophicLevels drawn = roughLevels(swaps.graph(), work);
            convergence = convergence.and(drawn.convergence());
            draws = Arrays.copyOf(draws, draws.length + 1);
            draws[draws.length - 1] = drawn.incoherence();
        }
        double gap = mean(draws) - own.incoherence();
        boolean beyond = gap > Math.max(DEVIATIONS * deviation(draws), LEAST_GAP * mean(draws) + ROUNDING);
        boolean canTell = beyond || swaps.movedShare() >= LEAST_MOVED_SHARE;
        return new Rewiring(own.incoherence(), draws, canTell ? beyond : null, convergence);
    }

    /** The peak heap beyond the graph's own. */
    public static long bytes(long nodeCount, long edgeCount) {
        long oneDraw = Math.max(
                DigraphBuilder.bytes(nodeCount, edgeCount, false),
                Digraph.bytes(nodeCount, edgeCount, false) + TrophicLevels.bytes(nodeCount, edgeCount, false));
        return Digraph.bytes(nodeCount, edgeCount, false) + EdgeSwaps.bytes(edgeCount) + oneDraw;
    }

    /** The mean F of the rewired networks. */
    public double meanOfDraws() {
        return mean(draws);
    }

    private static void mix(EdgeSwaps swaps, int edgeCount, boolean first) {
        double enough = edgeCount <= SMALL_EDGE_COUNT
                ? Double.POSITIVE_INFINITY
                : edgeCount * (first ? FIRST_SWAPS_IF_LARGE : SWAPS_BETWEEN_IF_LARGE);
        long made = 0;
        for (int sweep = 0; sweep < (first ? FIRST_SWEEPS : SWEEPS_BETWEEN) && made < enough; sweep++) {
            made += swaps.sweep();
        }
    }

    private static TrophicLevels roughLevels(Digraph graph, Work work) {
        SolverOptions rough = new SolverOptions(TOLERANCE, SolverOptions.DEFAULT.maxIterations());
        return TrophicLevels.of(graph, Laplacian.of(graph, work), TrophicOptions.standard(rough), work);
    }

    private static boolean isClose(double incoherence, double[] draws) {
        double deviation = deviation(draws);
        return Math.abs(mean(draws) - incoherence - DEVIATIONS * deviation) < CLOSE_DEVIATIONS * deviation;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double deviation(double[] values) {
        double mean = mean(values);
        return Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1));
    }
}
