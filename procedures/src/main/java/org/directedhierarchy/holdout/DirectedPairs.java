package org.directedhierarchy.holdout;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.NetDirection;
import org.directedhierarchy.work.Work;

/** The pairs of nodes that have a direction to predict, A_ij > A_ji. */
public final class DirectedPairs {
    private DirectedPairs() {}

    /** All the nodes, with one edge for each such pair and no weights. Takes O(m log degree). */
    public static Digraph of(Digraph graph, Work work) {
        boolean[] leads = new boolean[graph.edgeCount()];
        double count = work.sum(graph.nodeCount(), (from, to) -> {
            int found = 0;
            for (int node = from; node < to; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    leads[edge] = NetDirection.lead(graph, node, edge) > 0;
                    found += leads[edge] ? 1 : 0;
                }
            }
            return found;
        });
        return count == leads.length
                ? graph.unweighted()
                : graph.unweighted().filter((source, edge) -> leads[edge], work);
    }
}
