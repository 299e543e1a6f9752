package org.directedhierarchy.graph.internal;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/** Splits a pass that writes to scattered places between threads, each of which keeps counters of its own. */
public final class Shares {
    /** Every share costs a set of counters, and scattered writes wait on memory that the threads have in common. */
    public static final int MOST = 4;

    private static final int EDGES_PER_SHARE = 50_000;

    private Shares() {}

    public static int count(Digraph graph, Work work) {
        return Math.min(Math.min(work.concurrency(), MOST), 1 + graph.edgeCount() / EDGES_PER_SHARE);
    }

    public static int firstNode(Digraph graph, int share, int shares) {
        return (int) ((long) graph.nodeCount() * share / shares);
    }

    /** For each share of the nodes, how many of its edges enter each node. */
    public static int[][] countEdgesIn(Digraph graph, int shares, Work work) {
        int[][] counts = new int[shares][graph.nodeCount()];
        work.forEach(shares, share -> {
            int end = graph.firstEdge(firstNode(graph, share + 1, shares));
            for (int from = graph.firstEdge(firstNode(graph, share, shares)); from < end; from += Work.BLOCK) {
                work.checkpoint();
                countTargets(graph, from, Math.min(end, from + Work.BLOCK), counts[share]);
            }
        });
        return counts;
    }

    /** Turns each share's count at an index into its first slot, and returns the slot after the last. */
    public static int layOut(int[][] counts, int index, int firstSlot) {
        int slot = firstSlot;
        for (int[] share : counts) {
            int count = share[index];
            share[index] = slot;
            slot += count;
        }
        return slot;
    }

    private static void countTargets(Digraph graph, int from, int to, int[] counts) {
        for (int edge = from; edge < to; edge++) {
            counts[graph.target(edge)]++;
        }
    }
}
