package org.directedhierarchy.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/** A graph's weights, which the weighted models need in [0, 1]. */
@API(status = INTERNAL)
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

    /** The same edges, weighted so that the largest weight is 1. */
    public static Digraph scaled(Digraph graph, Work work) {
        double largest = largest(graph, work);
        double[] weights = new double[graph.edgeCount()];
        work.forRanges(weights.length, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                weights[edge] = Math.max(Double.MIN_NORMAL, graph.weight(edge) / largest);
            }
        });
        return graph.withWeights(weights);
    }
}
