package org.directedhierarchy.order;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.internal.InEdges;
import org.directedhierarchy.work.Work;

/**
 * Puts back, heaviest first, each backward edge that closes no loop of forward edges, and mends the order around it
 * (after Marchetti-Spaccamela, Nanni and Rohnert). An edge costs one search among the nodes between its ends.
 */
final class Restorer {
    /** Up to this size, a cut is always made minimal. */
    static final int MINIMAL_EDGE_COUNT = 250_000;

    private static final long STEPS_PER_EDGE = 100;

    private Restorer() {}

    /** For a caller without a budget of its own. */
    static long affordableSteps(Digraph graph) {
        return graph.edgeCount() <= MINIMAL_EDGE_COUNT ? Long.MAX_VALUE : STEPS_PER_EDGE * graph.edgeCount();
    }

    /** Changes the order in place. It stops early only after {@code mostSteps} edges and nodes were looked at. */
    static void restore(Digraph graph, InEdges inEdges, int[] order, long mostSteps, Work work) {
        int[] places = Order.places(order);
        boolean[] cut = Arrangement.backwardEdges(graph, places, work);
        EdgeList candidates = EdgeList.heaviestFirst(graph, cut, work);
        PathSearch search = new PathSearch(graph, inEdges, places, cut);
        int[] moved = new int[order.length];
        long shifted = 0;
        for (int index = 0; index < candidates.size() && search.steps() + shifted < mostSteps; index++) {
            work.checkpoint();
            int edge = candidates.edges()[index];
            int source = candidates.sources()[index];
            int low = places[graph.target(edge)];
            int high = places[source];
            cut[edge] = low < high && search.find(graph.target(edge), source, low, high, Integer.MAX_VALUE);
            if (!cut[edge] && low < high) {
                bringGoalSideForward(search, order, places, moved, low, high);
                shifted += high - low;
            }
        }
    }

    static long bytes(long nodeCount, long edgeCount) {
        long placesAndMoved = 2L * Integer.BYTES * nodeCount;
        return placesAndMoved + EdgeList.bytes(edgeCount / 2) + PathSearch.bytes(nodeCount, edgeCount);
    }

    private static void bringGoalSideForward(
            PathSearch search, int[] order, int[] places, int[] moved, int low, int high) {
        int next = low;
        int movedCount = 0;
        for (int place = low; place <= high; place++) {
            if (search.isOnGoalSide(order[place])) {
                order[next++] = order[place];
            } else {
                moved[movedCount++] = order[place];
            }
        }
        System.arraycopy(moved, 0, order, next, movedCount);
        for (int place = low; place <= high; place++) {
            places[order[place]] = place;
        }
    }
}
