package org.directedhierarchy.linalg.internal.solve;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.InEdges;
import org.directedhierarchy.linalg.internal.matrix.Adjacency;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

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

    private final LaplacianMatrix matrix;

    /** With the graph's own edges, half the memory of Λ's rows. Absent with weights, where those are at hand. */
    private final @Nullable InEdges in;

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
        this.matrix = matrix;
        in = matrix.weighted ? null : InEdges.sourcesOnly(matrix.graph, work);
        degrees = matrix.degrees;
        x = new float[WIDTH * degrees.length];
        residual = new float[x.length];
        direction = new float[x.length];
        product = new float[x.length];
    }

    /** Its edges in take less than the factor that a caller has given back by then. */
    public static long bytes(long nodeCount) {
        return (long) BLOCKS * WIDTH * Float.BYTES * nodeCount;
    }

    /** Begins at X = 0. B is in the units of the degrees, and each of its columns adds up to 0. */
    public void start(double[][] columns) {
        Arrays.fill(x, 0);
        Arrays.fill(direction, 0);
        carried = 0;
        energy = work.sum(degrees.length, (from, to) -> {
            for (int column = 0; column < WIDTH; column++) {
                for (int node = from; node < to; node++) {
                    residual[WIDTH * node + column] = (float) columns[column][node];
                }
            }
            return energy(from, to);
        });
    }

    public void step() {
        work.forRanges(degrees.length, this::turnDirection);
        InEdges pattern = in;
        double curvature = work.sum(
                degrees.length,
                (from, to) -> pattern == null
                        ? multiply(matrix.adjacency(work), from, to)
                        : multiply(matrix.graph, pattern, from, to));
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
    private double multiply(Adjacency rows, int from, int to) {
        float[] p = direction;
        double curvature = 0;
        for (int node = from; node < to; node++) {
            float first = 0;
            float second = 0;
            float third = 0;
            float fourth = 0;
            for (int slot = rows.first(node), end = rows.end(node); end - slot > 0; slot++) {
                int far = WIDTH * rows.neighbours[slot];
                float weight = (float) rows.weights[slot];
                fourth += weight * p[far + 3];
                first += weight * p[far];
                second += weight * p[far + 1];
                third += weight * p[far + 2];
            }
            curvature += finishRow(node, first, second, third, fourth);
        }
        return curvature;
    }

    private double multiply(Digraph out, InEdges pattern, int from, int to) {
        float[] p = direction;
        double curvature = 0;
        for (int node = from; node < to; node++) {
            float first = 0;
            float second = 0;
            float third = 0;
            float fourth = 0;
            for (int edge = out.firstEdge(node), end = out.endEdge(node); end - edge > 0; edge++) {
                int far = WIDTH * out.target(edge);
                fourth += p[far + 3];
                first += p[far];
                second += p[far + 1];
                third += p[far + 2];
            }
            for (int slot = pattern.firstSlot(node), end = pattern.endSlot(node); end - slot > 0; slot++) {
                int far = WIDTH * pattern.source(slot);
                fourth += p[far + 3];
                first += p[far];
                second += p[far + 1];
                third += p[far + 2];
            }
            curvature += finishRow(node, first, second, third, fourth);
        }
        return curvature;
    }

    /** Takes the sums over a node's neighbours. */
    private double finishRow(int node, float first, float second, float third, float fourth) {
        int at = WIDTH * node;
        float degree = (float) degrees[node];
        product[at] = degree * direction[at] - first;
        product[at + 1] = degree * direction[at + 1] - second;
        product[at + 2] = degree * direction[at + 2] - third;
        product[at + 3] = degree * direction[at + 3] - fourth;
        return dot(direction, product, at);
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
