package org.directedhierarchy.ranking.internal;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.work.Work;

/**
 * Lanczos's recurrence on Λ, which gives one more row of a {@link Tridiagonal} for each pass over the edges. Its vectors
 * drift from being orthogonal, which delays the sums that are read from it but does not spoil them.
 */
final class Lanczos {
    static final long BYTES_PER_NODE = 2 * Double.BYTES;

    /** A new direction shorter than this share of the row before it is rounding noise. */
    private static final double EXHAUSTED = 1e-12;

    private final Digraph graph;
    private final double squaredLength;
    private double[] current;
    private double[] previous;
    private double[] diagonal = {};
    private double[] beside = {};
    private int size;
    private boolean exhausted;

    /** Takes over the array. */
    Lanczos(Digraph graph, double[] start) {
        this.graph = graph;
        squaredLength = Vectors.dot(start, start, 0, start.length);
        current = start;
        previous = new double[start.length];
        scale(current, squaredLength == 0 ? 0 : 1 / Math.sqrt(squaredLength));
    }

    /** Goes on to so many rows, or to as many as the start vector reaches. */
    Tridiagonal advanceTo(int rows, Work work) {
        diagonal = Arrays.copyOf(diagonal, rows);
        beside = Arrays.copyOf(beside, rows);
        while (size < rows && !exhausted) {
            step(work);
        }
        return new Tridiagonal(squaredLength, Arrays.copyOf(diagonal, size), Arrays.copyOf(beside, size - 1));
    }

    private void step(Work work) {
        double[] next = previous;
        scale(next, size == 0 ? 0 : -beside[size - 1]);
        addProduct(graph, current, next, work);
        double along = Vectors.dot(current, next, 0, next.length);
        for (int node = 0; node < next.length; node++) {
            next[node] -= along * current[node];
        }
        double length = Math.sqrt(Vectors.dot(next, next, 0, next.length));
        diagonal[size] = along;
        beside[size++] = length;
        exhausted = length <= EXHAUSTED * along;
        scale(next, exhausted ? 0 : 1 / length);
        previous = current;
        current = next;
    }

    /** Adds Λx straight from the edges, since a few dozen products would not repay assembling its rows. */
    static void addProduct(Digraph graph, double[] x, double[] sums, Work work) {
        for (int node = 0; node < x.length; node++) {
            work.checkpoint(node);
            double own = x[node];
            double sum = 0;
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                int other = graph.target(edge);
                double pull = graph.weight(edge) * (own - x[other]);
                sum += pull;
                sums[other] -= pull;
            }
            sums[node] += sum;
        }
    }

    private static void scale(double[] values, double factor) {
        for (int index = 0; index < values.length; index++) {
            values[index] *= factor;
        }
    }
}
