package org.directedhierarchy.order;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/**
 * An order of a graph's nodes, and what is known of the best one.
 *
 * @param lowerBound no order leaves less weight pointing backward
 * @param optimal whether this order is proven to be a best one
 */
record Arrangement(int[] nodes, double lowerBound, boolean optimal) {
    /** The weight that points backward when each node stands at its place. */
    static double backwardWeight(Digraph graph, int[] places, Work work) {
        return work.sum(graph.nodeCount(), (from, to) -> {
            double weight = 0;
            for (int node = from; node < to; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    weight += places[graph.target(edge)] < places[node] ? graph.weight(edge) : 0;
                }
            }
            return weight;
        });
    }

    /** Per edge, whether it points backward when each node stands at its place. */
    static boolean[] backwardEdges(Digraph graph, int[] places, Work work) {
        boolean[] backward = new boolean[graph.edgeCount()];
        work.forRanges(graph.nodeCount(), (from, to) -> {
            for (int node = from; node < to; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    backward[edge] = places[graph.target(edge)] < places[node];
                }
            }
        });
        return backward;
    }
}
