package org.directedhierarchy.order;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/**
 * The nodes in an order that every kept edge follows, by Kahn's method in O(n + m).
 *
 * @param nodes lacks whatever lies on or after a loop of kept edges
 * @param layers the longest path to each node along kept edges
 */
record Layering(int[] nodes, int[] layers) {
    static Layering of(Digraph graph, boolean[] cut, Work work) {
        int[] waiting = new int[graph.nodeCount()];
        for (int edge = 0; edge < cut.length; edge++) {
            work.checkpoint(edge);
            waiting[graph.target(edge)] += cut[edge] ? 0 : 1;
        }
        int[] queue = new int[waiting.length];
        int size = 0;
        for (int node = 0; node < waiting.length; node++) {
            if (waiting[node] == 0) {
                queue[size++] = node;
            }
        }
        // The queue holds layer after layer, so the edge that frees a node ends a longest path.
        int[] layers = new int[waiting.length];
        for (int head = 0; head < size; head++) {
            work.checkpoint(head);
            int node = queue[head];
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int target = graph.target(edge);
                if (!cut[edge] && --waiting[target] == 0) {
                    layers[target] = layers[node] + 1;
                    queue[size++] = target;
                }
            }
        }
        return new Layering(size == queue.length ? queue : Arrays.copyOf(queue, size), layers);
    }

    /** With the caller's array of cut edges. */
    static long bytes(long nodeCount, long edgeCount) {
        return 4L * Integer.BYTES * nodeCount + edgeCount;
    }

    boolean isComplete() {
        return nodes.length == layers.length;
    }

    int layerCount() {
        return nodes.length == 0 ? 0 : layers[nodes[nodes.length - 1]] + 1;
    }

    /** Each node's place when they go layer by layer, and in the given order within a layer. */
    int[] ranks(int[] withinLayer) {
        int[] next = new int[layerCount()];
        for (int place = nodes.length - 1; place >= 0; place--) {
            next[layers[nodes[place]]] = place;
        }
        int[] ranks = new int[nodes.length];
        for (int node : withinLayer) {
            ranks[node] = next[layers[node]]++;
        }
        return ranks;
    }
}
