package org.directedhierarchy.graph;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.directedhierarchy.collect.internal.ArgMax;
import org.directedhierarchy.work.Work;

/**
 * The strong component of a hub: the nodes that it reaches, and that reach it. In most large networks that is the bulk,
 * and a few passes over the edges find it, where a depth-first search would wait on memory at every step.
 */
final class StrongCore {
    /** Keeps the work at O(m) where paths are long. */
    private static final int MOST_SWEEPS = 16;

    private StrongCore() {}

    /** One whole strong component, or no node if the sweeps did not settle. */
    static BitSet of(Digraph graph, Work work) {
        BitSet core = new BitSet();
        if (graph.edgeCount() == 0) {
            return core;
        }
        int hub = hub(graph, work);
        boolean[] reached = new boolean[graph.nodeCount()];
        BitSet followed = new BitSet();
        reached[hub] = true;
        core.set(hub);
        boolean settled = settles(() -> reach(graph, reached, followed, work))
                && settles(() -> admit(graph, reached, core, work));
        return settled ? core : new BitSet();
    }

    /** Takes a sweep that returns whether it changed anything. */
    private static boolean settles(BooleanSupplier sweep) {
        return IntStream.range(0, MOST_SWEEPS).anyMatch(number -> !sweep.getAsBoolean());
    }

    private static int hub(Digraph graph, Work work) {
        int[] inDegrees = graph.inDegrees(work);
        return ArgMax.of(inDegrees.length, node -> (double) inDegrees[node] * graph.outDegree(node));
    }

    /** Follows the edges of the reached nodes in their stored order, and returns whether any were still to follow. */
    private static boolean reach(Digraph graph, boolean[] reached, BitSet followed, Work work) {
        int count = 0;
        for (int node = 0; node < reached.length; node++) {
            if (reached[node] && !followed.get(node)) {
                work.checkpoint(count++);
                followed.set(node);
                for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                    reached[graph.target(edge)] = true;
                }
            }
        }
        return count > 0;
    }

    /** Adds the reached nodes that have an edge into the core, and returns whether there were any. */
    private static boolean admit(Digraph graph, boolean[] reached, BitSet core, Work work) {
        boolean grew = false;
        for (int node = 0; node < graph.nodeCount(); node++) {
            work.checkpoint(node);
            if (reached[node] && !core.get(node) && leadsInto(graph, node, core)) {
                core.set(node);
                grew = true;
            }
        }
        return grew;
    }

    private static boolean leadsInto(Digraph graph, int node, BitSet core) {
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            if (core.get(graph.target(edge))) {
                return true;
            }
        }
        return false;
    }
}
