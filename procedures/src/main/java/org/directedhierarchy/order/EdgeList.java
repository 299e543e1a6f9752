package org.directedhierarchy.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.work.Work;

/** Some of a graph's edges, heaviest first, and in the graph's own order among equals. */
record EdgeList(int[] edges, int[] sources) {
    static EdgeList heaviestFirst(Digraph graph, boolean[] chosen, Work work) {
        int[] edges =
                IntStream.range(0, chosen.length).filter(edge -> chosen[edge]).toArray();
        int[] sources = new int[edges.length];
        for (int index = 0, node = 0; index < edges.length; index++) {
            work.checkpoint(index);
            while (graph.endEdge(node) <= edges[index]) {
                node++;
            }
            sources[index] = node;
        }
        if (!graph.isWeighted()) {
            return new EdgeList(edges, sources);
        }
        int[] order = Order.by(
                Arrays.stream(edges).mapToDouble(edge -> -graph.weight(edge)).toArray(), work);
        return new EdgeList(
                Arrays.stream(order).map(index -> edges[index]).toArray(),
                Arrays.stream(order).map(index -> sources[index]).toArray());
    }

    /** The peak heap of listing so many edges. */
    static long bytes(long count) {
        long listedTwice = 4L * Integer.BYTES * count;
        long sorting = (Double.BYTES + 2L * Integer.BYTES) * count;
        return listedTwice + sorting;
    }

    int size() {
        return edges.length;
    }
}
