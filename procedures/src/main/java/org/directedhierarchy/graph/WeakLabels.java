package org.directedhierarchy.graph;

import java.util.Arrays;
import org.directedhierarchy.work.Work;

/** Labels weak components by union-find with path halving. */
final class WeakLabels {
    private WeakLabels() {}

    static int[] of(Digraph graph, Work work) {
        int[] parents = new int[graph.nodeCount()];
        Arrays.setAll(parents, node -> node);
        int sets = parents.length;
        for (int node = 0; node < parents.length && sets > 1; node++) {
            work.checkpoint(node);
            int root = root(parents, node);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int other = root(parents, graph.target(edge));
                if (other != root) {
                    parents[Math.max(root, other)] = Math.min(root, other);
                    root = Math.min(root, other);
                    sets--;
                }
            }
        }
        // A parent is never above its child, so it already holds its label.
        int count = 0;
        for (int node = 0; node < parents.length; node++) {
            parents[node] = parents[node] == node ? count++ : parents[parents[node]];
        }
        return parents;
    }

    private static int root(int[] parents, int start) {
        int node = start;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }
}
