package org.directedhierarchy.uncertainty.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.work.Work;
import org.hipparchus.special.Erf;

/** Draws b = BᵀW^½q, which gathers a normal error on each edge at the edge's two ends. */
final class EdgeErrors {
    private static final int MASK = (1 << 11) - 1;

    /** Equally likely values of a standard normal, which are several times quicker to draw. */
    private static final double[] NORMAL = normalQuantiles();

    private EdgeErrors() {}

    /** Overwrites the loads, which are in the units of the degrees. */
    static void draw(LaplacianMatrix matrix, SplittableRandom random, double[] loads, Work work) {
        Digraph graph = matrix.graph;
        Arrays.fill(loads, 0);
        for (int node = 0; node < loads.length; node++) {
            work.checkpoint(node);
            double sent = 0;
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                double size = matrix.weighted ? Math.sqrt(graph.weight(edge) / matrix.weightScale) : 1;
                double error = size * NORMAL[random.nextInt() & MASK];
                loads[graph.target(edge)] += error;
                sent += error;
            }
            loads[node] -= sent;
        }
    }

    /** Scaled to a variance of exactly 1. */
    private static double[] normalQuantiles() {
        double[] values = IntStream.rangeClosed(0, MASK)
                .mapToDouble(index -> Erf.erfInv((2.0 * index - MASK) / (MASK + 1)))
                .toArray();
        double deviation =
                Math.sqrt(Arrays.stream(values).map(value -> value * value).sum() / values.length);
        return Arrays.stream(values).map(value -> value / deviation).toArray();
    }
}
