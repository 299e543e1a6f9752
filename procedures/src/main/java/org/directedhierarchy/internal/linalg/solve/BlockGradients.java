package org.directedhierarchy.internal.linalg.solve;

import java.util.Arrays;
import org.directedhierarchy.internal.linalg.matrix.Adjacency;
import org.directedhierarchy.internal.linalg.matrix.LaplacianMatrix;
import org.directedhierarchy.work.Work;

/**
 * Conjugate gradients for ΛX = B on four right-hand sides at once, scaled by the diagonal and in single precision. One
 * pass over the edges serves all four, which share their step lengths as if they were one long vector.
 *
 * <p>It gives a few digits quickly, and checks nothing: the caller must know how many steps suffice. A block holds each
 * node's four values side by side.
 */
public final class BlockGradients {
    public static final int WIDTH = 4;

    private static final int BLOCKS = 4;

    private final Adjacency rows;
    private final double[] degrees;
    private final Work work;
    private final float[] x;
    private final float[] residual;
    private final float[] direction;
    private final float[] product;

    /** rᵀD⁻¹r, and its ratio to that of the step before. */
    private double energy;

    private float carried;

    public BlockGradients(LaplacianMatrix matrix, Work work) {
        this.work = work;
        rows = matrix.adjacency(work);
        degrees = matrix.degrees;
        x = new float[WIDTH * degrees.length];
        residual = new float[x.length];
        direction = new float[x.length];
        product = new float[x.length];
    }

    public static long bytes(long nodeCount) {
        return (long) BLOCKS * WIDTH * Float.BYTES * nodeCount;
    }

    /** Begins at X = 0. B is in the units of the degrees, and each of its columns adds up to 0. */
    public void start(double[] b) {
        Arrays.fill(x, 0);
        Arrays.fill(direction, 0);
        carried = 0;
        energy = work.sum(degrees.length, (from, to) -> {
            for (int at = WIDTH * from; at < WIDTH * to; at++) {
                residual[at] = (float) b[at];
            }
            return energy(from, to);
        });
    }

    public void step() {
        work.forRanges(degrees.length, this::turnDirection);
        double curvature = work.sum(degrees.length, this::multiply);
        float length = curvature > 0 ? (float) (energy / curvature) : 0;
        double before = energy;
        energy = work.sum(degrees.length, (from, to) -> {
            for (int at = WIDTH * from; at < WIDTH * to; at++) {
                x[at] += length * direction[at];
                residual[at] -= length * product[at];
            }
            return energy(from, to);
        });
        carried = before > 0 ? (float) (energy / before) : 0;
    }

    /** One column of X, after a last step of Jacobi's, which takes no pass over the edges. */
    public double[] column(int column) {
        double[] values = new double[degrees.length];
        for (int node = 0, at = column; node < values.length; node++, at += WIDTH) {
            values[node] = x[at] + residual[at] / degrees[node];
        }
        return values;
    }

    private void turnDirection(int from, int to) {
        for (int node = from, at = WIDTH * from; node < to; node++, at += WIDTH) {
            float inverse = (float) (1 / degrees[node]);
            direction[at] = inverse * residual[at] + carried * direction[at];
            direction[at + 1] = inverse * residual[at + 1] + carried * direction[at + 1];
            direction[at + 2] = inverse * residual[at + 2] + carried * direction[at + 2];
            direction[at + 3] = inverse * residual[at + 3] + carried * direction[at + 3];
        }
    }

    /** Sets the product to Λ times the direction, and returns their inner product. */
    private double multiply(int from, int to) {
        int[] neighbours = rows.neighbours;
        float[] p = direction;
        double curvature = 0;
        for (int node = from, at = WIDTH * from; node < to; node++, at += WIDTH) {
            float degree = (float) degrees[node];
            float first = degree * p[at];
            float second = degree * p[at + 1];
            float third = degree * p[at + 2];
            float fourth = degree * p[at + 3];
            int slot = rows.first(node);
            int end = rows.end(node);
            for (; rows.weighted && slot < end; slot++) {
                int far = WIDTH * neighbours[slot];
                float weight = (float) rows.weights[slot];
                first -= weight * p[far];
                second -= weight * p[far + 1];
                third -= weight * p[far + 2];
                fourth -= weight * p[far + 3];
            }
            for (; end - slot > 0; slot++) {
                int far = WIDTH * neighbours[slot];
                fourth -= p[far + 3];
                first -= p[far];
                second -= p[far + 1];
                third -= p[far + 2];
            }
            product[at] = first;
            product[at + 1] = second;
            product[at + 2] = third;
            product[at + 3] = fourth;
            curvature += dot(p, product, at);
        }
        return curvature;
    }

    private double energy(int from, int to) {
        double sum = 0;
        for (int node = from; node < to; node++) {
            sum += dot(residual, residual, WIDTH * node) / degrees[node];
        }
        return sum;
    }

    private static double dot(float[] a, float[] b, int at) {
        return (a[at] * b[at] + a[at + 1] * b[at + 1]) + (a[at + 2] * b[at + 2] + a[at + 3] * b[at + 3]);
    }
}
