package org.directedhierarchy.linalg;

import java.util.Arrays;
import org.directedhierarchy.work.Work;

/** Preconditioned conjugate gradients for Λδ = r, a step at a time. The caller decides when to stop. */
final class ConjugateGradients {
    private final Laplacian laplacian;
    private final Work work;
    private final double[] residual;
    private final double[] correction;
    private final double[] direction;
    /** Λ times the direction, and then the preconditioned residual. */
    private final double[] scratch;

    private Preconditioner preconditioner = this::divideByDegree;
    private double residualEnergy;
    private double outstanding;

    /** An approximate inverse of Λ. */
    @FunctionalInterface
    interface Preconditioner {
        void solve(double[] residual, double[] result);
    }

    /** The residual is used up in place. The preconditioner is the diagonal until another is set. */
    ConjugateGradients(Laplacian laplacian, double[] residual, Work work) {
        this.laplacian = laplacian;
        this.work = work;
        this.residual = residual;
        correction = new double[residual.length];
        direction = new double[residual.length];
        scratch = new double[residual.length];
    }

    void use(Preconditioner better) {
        preconditioner = better;
    }

    /** Begins afresh from the residual as it is now. */
    void restart() {
        Arrays.fill(correction, 0);
        Arrays.fill(direction, 0);
        residualEnergy = Double.POSITIVE_INFINITY;
        nextDirection();
    }

    void step() {
        double length = residualEnergy / laplacian.multiply(direction, scratch, work);
        if (!Double.isFinite(length)) {
            outstanding = 0;
            return;
        }
        work.forRanges(residual.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                correction[node] += length * direction[node];
                residual[node] -= length * scratch[node];
            }
        });
        nextDirection();
    }

    /** The largest entry of the preconditioned residual. */
    double outstanding() {
        return outstanding;
    }

    void addCorrectionTo(double[] values) {
        Arrays.setAll(values, node -> values[node] + correction[node]);
    }

    private void nextDirection() {
        preconditioner.solve(residual, scratch);
        double energy = Vectors.dot(residual, scratch, work);
        double carried = energy / residualEnergy;
        residualEnergy = energy;
        outstanding = work.max(residual.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                direction[node] = scratch[node] + carried * direction[node];
            }
            return Vectors.largestMagnitude(scratch, from, to);
        });
    }

    private void divideByDegree(double[] values, double[] result) {
        double[] degrees = laplacian.adjacency.degrees;
        work.forRanges(values.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                result[node] = values[node] / degrees[node];
            }
        });
    }
}
