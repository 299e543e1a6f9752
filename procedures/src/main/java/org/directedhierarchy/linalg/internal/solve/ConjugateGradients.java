package org.directedhierarchy.linalg.internal.solve;

import java.util.Arrays;
import org.directedhierarchy.linalg.internal.factor.Preconditioner;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.work.Work;

/**
 * Preconditioned conjugate gradients for Λδ = r. This is the flexible form, which allows
 * a preconditioner that is itself a few steps of the same.
 */
final class ConjugateGradients implements Iteration {
    private static final int VECTORS = 4;

    private final LaplacianMatrix laplacian;
    private final Work work;
    private final double[] residual;
    private final double[] preconditioned;
    private final double[] correction;
    private final double[] direction;
    /** Λ times the direction. */
    private final double[] product;

    private final Preconditioner preconditioner;

    private double residualEnergy;
    private double curvature;
    private double outstanding;

    /** The residual is used up in place. */
    ConjugateGradients(LaplacianMatrix laplacian, Preconditioner preconditioner, double[] residual, Work work) {
        this.preconditioner = preconditioner;
        this.laplacian = laplacian;
        this.work = work;
        this.residual = residual;
        preconditioned = new double[residual.length];
        correction = new double[residual.length];
        direction = new double[residual.length];
        product = new double[residual.length];
    }

    static long bytes(long nodeCount) {
        return (long) VECTORS * Double.BYTES * nodeCount;
    }

    @Override
    public void restart() {
        Arrays.fill(correction, 0);
        curvature = Double.POSITIVE_INFINITY;
        nextDirection();
    }

    @Override
    public void step() {
        if (advance()) {
            nextDirection();
        } else {
            outstanding = 0;
        }
    }

    /** The correction after so many steps from the residual as it is now. The next call overwrites it. */
    double[] solveRoughly(int steps) {
        restart();
        for (int step = 1; advance() && step < steps; step++) {
            nextDirection();
        }
        return correction;
    }

    @Override
    public double outstanding() {
        return outstanding;
    }

    @Override
    public void addCorrectionTo(double[] values) {
        for (int node = 0; node < values.length; node++) {
            values[node] += correction[node];
        }
    }

    /** Returns false if there is no direction left to go in. */
    private boolean advance() {
        curvature = laplacian.multiply(direction, product, work);
        double length = residualEnergy / curvature;
        if (!Double.isFinite(length)) {
            return false;
        }
        work.forRanges(residual.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                correction[node] += length * direction[node];
                residual[node] -= length * product[node];
            }
        });
        return true;
    }

    private void nextDirection() {
        preconditioner.solve(residual, preconditioned);
        double[] sums = work.sums(residual.length, 2, this::energyAndOverlap);
        residualEnergy = sums[0];
        double carried = -sums[1] / curvature;
        outstanding = work.max(residual.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                direction[node] = preconditioned[node] + carried * direction[node];
            }
            return Vectors.largestMagnitude(preconditioned, from, to);
        });
    }

    private double[] energyAndOverlap(int from, int to) {
        double energy = 0;
        double overlap = 0;
        for (int node = from; node < to; node++) {
            energy += preconditioned[node] * residual[node];
            overlap += preconditioned[node] * product[node];
        }
        return new double[] {energy, overlap};
    }
}
