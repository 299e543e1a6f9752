package org.directedhierarchy.model;

import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/** A graph's weights, which the weighted models need in [0, 1]. */
public final class Weights {
    private Weights() {}

    /** The number of edges, if there are no weights. */
    public static double total(Digraph graph, Work work) {
        return work.sum(graph.edgeCount(), (from, to) -> {
            double total = 0;
            for (int edge = from; edge < to; edge++) {
                total += graph.weight(edge);
            }
            return total;
        });
    }

    public static double largest(Digraph graph, Work work) {
        return work.max(graph.edgeCount(), (from, to) -> {
            double largest = 0;
            for (int edge = from; edge < to; edge++) {
                largest = Math.max(largest, graph.weight(edge));
            }
            return largest;
        });
    }

    /** A copy of a weighted graph in which the largest weight is 1. */
    public static Digraph scaled(Digraph graph, Work work) {
        double largest = largest(graph, work);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SUM);
        for (int node = 0; node < graph.nodeCount(); node++) {
            work.checkpoint(node);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                builder.add(node, graph.target(edge), Math.max(Double.MIN_NORMAL, graph.weight(edge) / largest));
            }
        }
        return builder.build(graph.nodeCount(), work);
    }
}
