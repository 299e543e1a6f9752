package org.directedhierarchy.graph.internal;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/** A graph's edges, listed by their targets. Each has a slot in that list. */
public final class InEdges {
    private final int[] firstSlots;
    private final int[] sources;
    private final int[] edges;

    public InEdges(Digraph graph, Work work) {
        this(graph, graph.edgeCount(), work);
    }

    private InEdges(Digraph graph, int numberedCount, Work work) {
        int shares = Shares.count(graph, work);
        int[][] next = Shares.countEdgesIn(graph, shares, work);
        firstSlots = new int[graph.nodeCount() + 1];
        for (int node = 0; node < graph.nodeCount(); node++) {
            firstSlots[node + 1] = Shares.layOut(next, node, firstSlots[node]);
        }
        sources = new int[graph.edgeCount()];
        edges = new int[numberedCount];
        work.forEach(shares, share -> {
            int from = Shares.firstNode(graph, share, shares);
            list(graph, from, Shares.firstNode(graph, share + 1, shares), next[share], work);
        });
    }

    /** In half the memory, for a caller that never asks for an {@link #edge}. */
    public static InEdges sourcesOnly(Digraph graph, Work work) {
        return new InEdges(graph, 0, work);
    }

    public static long bytes(long nodeCount, long edgeCount) {
        return Integer.BYTES * ((1L + Shares.MOST) * nodeCount + 2 * edgeCount);
    }

    public int firstSlot(int node) {
        return firstSlots[node];
    }

    public int endSlot(int node) {
        return firstSlots[node + 1];
    }

    public int degree(int node) {
        return endSlot(node) - firstSlot(node);
    }

    public void copySources(int node, int[] into, int at) {
        System.arraycopy(sources, firstSlot(node), into, at, degree(node));
    }

    public int source(int slot) {
        return sources[slot];
    }

    public int edge(int slot) {
        return edges[slot];
    }

    private void list(Digraph graph, int from, int to, int[] nextSlots, Work work) {
        for (int node = from; node < to; node++) {
            work.checkpoint(node);
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                int slot = nextSlots[graph.target(edge)]++;
                sources[slot] = node;
                if (edges.length > 0) {
                    edges[slot] = edge;
                }
            }
        }
    }
}
