package org.directedhierarchy.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.internal.InEdges;
import org.directedhierarchy.work.Work;

/**
 * Improves an order by moving one node at a time to a gap between its neighbours.
 *
 * <p>Nodes stand at scattered whole numbers, so a move shifts no other node, and costs one sort of its neighbours. A
 * gap is drawn with probability in proportion to width · exp(−backward weight / temperature), which is a Gibbs sampler
 * over orders. At temperature 0 it is one of the best gaps, and the backward weight never rises.
 */
final class Sifter {
    private static final int SPAN = Integer.MAX_VALUE;
    /** A gap that is worse than the best by this many temperatures is never drawn. */
    private static final double HOPELESS = 9;

    private static final int SWEEPS_PER_SPREAD = 4;

    private final InEdges inEdges;
    private final SplittableRandom random;
    private final Work work;
    private final int[] positions;
    /** The moving node's neighbours: a position in the high half, and an index into {@link #pulls} in the low. */
    private final long[] neighbours;
    /** The weight of an edge out, or minus that of an edge in. */
    private final double[] pulls;
    /** Per gap: first its cost, and then the running sum of the odds. */
    private final double[] gaps;

    private Digraph graph;
    private int degree;
    private long sweeps;

    Sifter(Digraph graph, InEdges inEdges, SplittableRandom random, Work work) {
        this.graph = graph;
        this.inEdges = inEdges;
        this.random = random;
        this.work = work;
        positions = new int[graph.nodeCount()];
        int largestDegree = IntStream.range(0, positions.length)
                .map(node -> graph.outDegree(node) + inEdges.endSlot(node) - inEdges.firstSlot(node))
                .max()
                .orElse(0);
        neighbours = new long[largestDegree];
        pulls = new double[largestDegree];
        gaps = new double[largestDegree + 1];
    }

    static long bytes(long nodeCount, long edgeCount) {
        long positionsAndTheirSort = (3L * Integer.BYTES + Double.BYTES) * nodeCount;
        long largestDegree = Math.min(2 * nodeCount, edgeCount);
        return positionsAndTheirSort + (Long.BYTES + 2L * Double.BYTES) * largestDegree;
    }

    /** Spreads the nodes evenly, in this order. */
    void arrange(int[] order) {
        int spacing = SPAN / (order.length + 1);
        for (int place = 0; place < order.length; place++) {
            positions[order[place]] = (place + 1) * spacing;
        }
    }

    int[] order() {
        return Order.by(Arrays.stream(positions).asDoubleStream().toArray(), work);
    }

    /** From 0 for the first node to 1 for the last. */
    double relativePlace(int node) {
        return (double) positions[node] / SPAN;
    }

    boolean isBefore(int node, int other) {
        return positions[node] < positions[other];
    }

    /** Goes on with the same edges under other weights. */
    void weighBy(Digraph reweighted) {
        graph = reweighted;
    }

    /** Moves every node once. */
    void sweep(double temperature) {
        for (int node = 0; node < positions.length; node++) {
            work.checkpoint(node);
            sortNeighbours(node);
            move(node, priceGaps(), temperature);
        }
        // Nodes crowd together until no room is left between them.
        if (++sweeps % SWEEPS_PER_SPREAD == 0) {
            arrange(order());
        }
    }

    private void sortNeighbours(int node) {
        int count = 0;
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            pulls[count] = graph.weight(edge);
            neighbours[count] = key(graph.target(edge), count++);
        }
        for (int slot = inEdges.firstSlot(node), end = inEdges.endSlot(node); slot < end; slot++) {
            pulls[count] = -graph.weight(inEdges.edge(slot));
            neighbours[count] = key(inEdges.source(slot), count++);
        }
        degree = count;
        Arrays.sort(neighbours, 0, count);
    }

    /** Returns the least cost of a gap with room. Nothing is subtracted, so a heavy edge leaves no rounding behind. */
    private double priceGaps() {
        double targetsBefore = 0;
        gaps[0] = 0;
        for (int gap = 1; gap <= degree; gap++) {
            targetsBefore += Math.max(0, pulls[(int) neighbours[gap - 1]]);
            gaps[gap] = targetsBefore;
        }
        double sourcesAfter = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int gap = degree; gap >= 0; gap--) {
            sourcesAfter += gap < degree ? Math.max(0, -pulls[(int) neighbours[gap]]) : 0;
            gaps[gap] += sourcesAfter;
            if (gaps[gap] < least && room(gap) > 0) {
                least = gaps[gap];
            }
        }
        return least;
    }

    private void move(int node, double least, double temperature) {
        double total = 0;
        for (int gap = 0; gap <= degree; gap++) {
            double excess = gaps[gap] - least;
            if (excess <= HOPELESS * temperature && room(gap) > 0) {
                total += excess > 0 ? room(gap) * Math.exp(-excess / temperature) : room(gap);
            }
            gaps[gap] = total;
        }
        double drawn = Math.min(random.nextDouble() * total, Math.nextDown(total));
        int gap = 0;
        while (gaps[gap] <= drawn) {
            gap++;
        }
        positions[node] = start(gap) + 1 + (int) (random.nextDouble() * room(gap));
    }

    private int start(int gap) {
        return gap == 0 ? 0 : (int) (neighbours[gap - 1] >>> Integer.SIZE);
    }

    /** The free positions in a gap. */
    private int room(int gap) {
        return (gap == degree ? SPAN : start(gap + 1)) - start(gap) - 1;
    }

    private long key(int node, int index) {
        return ((long) positions[node] << Integer.SIZE) | index;
    }
}
