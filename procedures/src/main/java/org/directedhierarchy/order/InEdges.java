package org.directedhierarchy.order;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/** A graph's edges, listed by their targets. Each has a slot in that list. */
final class InEdges {
    private final int[] firstSlots;
    private final int[] sources;
    private final int[] edges;

    InEdges(Digraph graph, Work work) {
        int[] next = graph.inDegrees(work);
        firstSlots = new int[graph.nodeCount() + 1];
        for (int node = 0; node < next.length; node++) {
            firstSlots[node + 1] = firstSlots[node] + next[node];
            next[node] = firstSlots[node];
        }
        sources = new int[graph.edgeCount()];
        edges = new int[graph.edgeCount()];
        for (int node = 0; node < next.length; node++) {
            work.checkpoint(node);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int slot = next[graph.target(edge)]++;
                sources[slot] = node;
                edges[slot] = edge;
            }
        }
    }

    static long bytes(long nodeCount, long edgeCount) {
        return 2L * Integer.BYTES * (nodeCount + edgeCount);
    }

    int firstSlot(int node) {
        return firstSlots[node];
    }

    int endSlot(int node) {
        return firstSlots[node + 1];
    }

    int source(int slot) {
        return sources[slot];
    }

    int edge(int slot) {
        return edges[slot];
    }
}
