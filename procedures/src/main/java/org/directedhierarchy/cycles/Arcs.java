package org.directedhierarchy.cycles;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/** One-way edges without weights, which can be followed from either end. */
final class Arcs {
    final Digraph graph;
    /** The edges into a node are the slots of {@link #sources} from its entry here up to the next. */
    final int[] firstIn;

    final int[] sources;

    Arcs(Digraph graph, Work work) {
        this.graph = graph;
        int[] next = graph.inDegrees(work);
        firstIn = new int[next.length + 1];
        for (int node = 0; node < next.length; node++) {
            firstIn[node + 1] = firstIn[node] + next[node];
        }
        Arrays.setAll(next, node -> firstIn[node]);
        sources = new int[graph.edgeCount()];
        for (int node = 0; node < next.length; node++) {
            work.checkpoint(node);
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                sources[next[graph.target(edge)]++] = node;
            }
        }
    }

    /** With the graph's own. */
    static long bytes(long nodeCount, long edgeCount) {
        return Digraph.bytes(nodeCount, edgeCount, false) + Integer.BYTES * (nodeCount + edgeCount);
    }

    int nodeCount() {
        return graph.nodeCount();
    }

    int inDegree(int node) {
        return firstIn[node + 1] - firstIn[node];
    }

    int degree(int node) {
        return graph.outDegree(node) + inDegree(node);
    }

    double sumOverNeighbours(int node, double[] values) {
        return sumOverTargets(node, values) + sumOverSources(node, values);
    }

    double sumOverTargets(int node, double[] values) {
        double sum = 0;
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            sum += values[graph.target(edge)];
        }
        return sum;
    }

    double sumOverSources(int node, double[] values) {
        double sum = 0;
        for (int slot = firstIn[node], end = firstIn[node + 1]; slot < end; slot++) {
            sum += values[sources[slot]];
        }
        return sum;
    }
}
