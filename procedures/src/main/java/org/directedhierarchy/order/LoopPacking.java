package org.directedhierarchy.order;

import java.util.Arrays;
import java.util.Optional;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.internal.InEdges;
import org.directedhierarchy.work.Work;

/**
 * A lower bound on the backward weight of any order. Every loop has a backward edge, so loops that share no weight
 * each cost their own. They are taken greedily, short ones first, as those use up least.
 *
 * <p>A good order guides the choice: the bound can reach its weight only with loops that hold one backward edge each,
 * so those come before all others.
 */
final class LoopPacking {
    private static final int[] SHORT_PATHS = {2, 3, 4, 6};
    /** A search for a short loop often finds none, so each length may spend only one part in this many of the steps. */
    private static final int PARTS = 10;

    private final Digraph graph;
    private final Work work;
    private final int[] places;
    private final double[] left;
    private final boolean[] closed;
    private final EdgeList backward;
    private final PathSearch search;
    private final long mostSteps;
    private double packed;

    private LoopPacking(Digraph graph, InEdges inEdges, int[] order, long mostSteps, Work work) {
        this.graph = graph;
        this.work = work;
        this.mostSteps = mostSteps;
        places = Order.places(order);
        left = new double[graph.edgeCount()];
        Arrays.setAll(left, graph::weight);
        closed = Arrangement.backwardEdges(graph, places, work);
        backward = EdgeList.heaviestFirst(graph, closed, work);
        search = new PathSearch(graph, inEdges, places, closed);
    }

    /** The bound is valid, but weaker, if {@code mostSteps} edges were looked at before the loops ran out. */
    static LoopPacking of(Digraph graph, InEdges inEdges, int[] order, long mostSteps, Work work) {
        LoopPacking packing = new LoopPacking(graph, inEdges, order, mostSteps, work);
        packing.pack();
        return packing;
    }

    static long bytes(long nodeCount, long edgeCount) {
        long placesAndWeights = Integer.BYTES * nodeCount + Double.BYTES * edgeCount;
        return placesAndWeights + EdgeList.bytes(edgeCount / 2) + PathSearch.bytes(nodeCount, edgeCount);
    }

    double lowerBound() {
        return packed;
    }

    /**
     * An order that cuts only edges whose weight is used up, if no loop is left (the local-ratio cut of Demetrescu and
     * Finocchi). It is a good one where the weights are far apart.
     */
    Optional<int[]> orderOfWhatIsLeft() {
        return Optional.of(Layering.of(graph, closed, work))
                .filter(Layering::isComplete)
                .map(Layering::nodes);
    }

    private void pack() {
        for (int length : SHORT_PATHS) {
            packThroughBackwardEdges(length, true, search.steps() + mostSteps / PARTS);
        }
        packThroughBackwardEdges(Integer.MAX_VALUE, true, mostSteps);
        for (int edge : backward.edges()) {
            closed[edge] = left[edge] == 0;
        }
        packThroughBackwardEdges(Integer.MAX_VALUE, false, mostSteps);
    }

    private void packThroughBackwardEdges(int mostEdges, boolean forwardOnly, long lastStep) {
        for (int index = 0; index < backward.size(); index++) {
            int edge = backward.edges()[index];
            int source = backward.sources()[index];
            int target = graph.target(edge);
            int low = forwardOnly ? places[target] : 0;
            int high = forwardOnly ? places[source] : places.length;
            while (left[edge] > 0 && search.steps() < lastStep) {
                work.checkpoint();
                if (!search.find(target, source, low, high, mostEdges)) {
                    break;
                }
                take(search.path());
            }
        }
    }

    private void take(int[] loop) {
        int[] edges = new int[loop.length];
        double lightest = Double.POSITIVE_INFINITY;
        for (int index = 0; index < loop.length; index++) {
            edges[index] = graph.findEdge(loop[index], loop[(index + 1) % loop.length]);
            lightest = Math.min(lightest, left[edges[index]]);
        }
        for (int edge : edges) {
            left[edge] -= lightest;
            closed[edge] |= left[edge] == 0;
        }
        packed += lightest;
    }
}
