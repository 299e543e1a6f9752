package org.directedhierarchy.linalg.internal.eigen;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.directedhierarchy.linalg.internal.matrix.Adjacency;
import org.directedhierarchy.linalg.internal.matrix.MagneticProduct;
import org.directedhierarchy.work.Work;

/**
 * The eigenproblem K·x = λ·B·x. K is a magnetic Laplacian plus a diagonal ground that is not negative, and B is a
 * positive diagonal of masses.
 */
public final class Eigenproblem {
    final MagneticProduct matrix;
    final double[] diagonal;
    final double[] mass;
    /** The least K_ii / B_ii. The lowest eigenvalue lies below it. */
    final double lowestDiagonal;

    /** Whether any node has a ground. */
    final boolean grounded;

    private final IntToDoubleFunction ground;

    /** Sets product = K·x. */
    @FunctionalInterface
    interface Product {
        void multiply(double[] x, double[] product, Work work);
    }

    /** Ground and mass are functions of the node, in the units of the degrees. */
    public Eigenproblem(MagneticProduct matrix, IntToDoubleFunction ground, IntToDoubleFunction mass) {
        this.matrix = matrix;
        this.ground = ground;
        this.diagonal = new double[matrix.laplacian.nodeCount()];
        this.mass = new double[diagonal.length];
        double lowest = Double.POSITIVE_INFINITY;
        for (int node = 0; node < diagonal.length; node++) {
            diagonal[node] = matrix.laplacian.degrees[node] + ground.applyAsDouble(node);
            this.mass[node] = mass.applyAsDouble(node);
            lowest = Math.min(lowest, diagonal[node] / this.mass[node]);
        }
        lowestDiagonal = lowest;
        grounded = !Arrays.equals(diagonal, matrix.laplacian.degrees);
    }

    static long bytes(long nodeCount) {
        return 2L * Double.BYTES * nodeCount;
    }

    public double mass(int node) {
        return mass[node];
    }

    Adjacency adjacency(Work work) {
        return matrix.laplacian.adjacency(work);
    }

    int size() {
        return diagonal.length;
    }

    /** At g = 0 real vectors stay real. */
    boolean isReal() {
        return matrix.turn == 0;
    }

    double[] ground() {
        double[] values = new double[size()];
        Arrays.setAll(values, ground);
        return values;
    }

    void multiply(double[] x, double[] product, Work work) {
        matrix.multiply(x, product, work);
        work.forRanges(size(), (from, to) -> {
            for (int node = from, at = 2 * from; node < to; node++, at += 2) {
                product[at] = diagonal[node] * x[at] - product[at];
                product[at + 1] = diagonal[node] * x[at + 1] - product[at + 1];
            }
        });
    }
}
