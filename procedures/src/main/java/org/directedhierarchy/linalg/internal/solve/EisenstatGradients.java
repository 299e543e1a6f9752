package org.directedhierarchy.linalg.internal.solve;

import java.util.Arrays;
import org.directedhierarchy.linalg.internal.factor.IncompleteCholesky;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.work.Work;

/**
 * Conjugate gradients with an {@link IncompleteCholesky} factor, in Eisenstat's form.
 *
 * <p>They run on (P − L)⁻¹·Λ·(P − Lᵀ)⁻¹. Since Λ = (P − L) + (P − Lᵀ) − (2P − D), a product with that matrix is just
 * the two substitutions. So a step costs what one with diagonal scaling does, and about half as many are needed.
 */
final class EisenstatGradients implements Iteration {
    private static final int VECTORS = 6;

    private final IncompleteCholesky factor;
    private final Work work;
    private final int[] nodes;
    private final double[] callersResidual;
    /** 2P − D. This and the vectors below are in the factor's order. */
    private final double[] surplus;
    /** (P − L)⁻¹·r. */
    private final double[] residual;

    private final double[] direction;
    private final double[] correction;
    /** What each substitution gives. The first is the direction in x's own terms, and their sum is the product. */
    private final double[] back;

    private final double[] forward;
    private double residualEnergy;
    private double carried;
    private double outstanding;

    /** The residual is only read. */
    EisenstatGradients(LaplacianMatrix matrix, double[] callersResidual, Work work) {
        this.work = work;
        this.callersResidual = callersResidual;
        factor = IncompleteCholesky.of(matrix, work);
        nodes = factor.nodes;
        surplus = new double[nodes.length];
        for (int place = 0; place < nodes.length; place++) {
            surplus[place] = 2 * factor.pivots[place] - matrix.degrees[nodes[place]];
        }
        residual = new double[nodes.length];
        direction = new double[nodes.length];
        correction = new double[nodes.length];
        back = new double[nodes.length];
        forward = new double[nodes.length];
    }

    static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return IncompleteCholesky.bytes(nodeCount, edgeCount, weighted) + (long) VECTORS * Double.BYTES * nodeCount;
    }

    @Override
    public void restart() {
        permute(callersResidual, residual);
        factor.substituteForward((from, to) -> {}, residual);
        Arrays.fill(correction, 0);
        carried = 0;
        residualEnergy = work.sum(nodes.length, this::energy);
        outstanding = Vectors.largestMagnitude(residual, work);
    }

    @Override
    public void step() {
        factor.substituteBack(this::turnDirection, back);
        factor.substituteForward(this::prepareForward, forward);
        double length = residualEnergy / work.sum(nodes.length, this::curvature);
        if (!Double.isFinite(length)) {
            outstanding = 0;
            return;
        }
        double energy = work.sum(nodes.length, (from, to) -> advance(length, from, to));
        carried = energy / residualEnergy;
        residualEnergy = energy;
        outstanding = Vectors.largestMagnitude(residual, work);
    }

    @Override
    public double outstanding() {
        return outstanding;
    }

    @Override
    public void addCorrectionTo(double[] values) {
        work.forRanges(nodes.length, (from, to) -> {
            for (int place = from; place < to; place++) {
                values[nodes[place]] += correction[place];
            }
        });
    }

    /** Sets sums = (A + Aᵀ)·x, in the graph's own order, with no need of Λ's rows. Call it between runs only. */
    void sumNeighbours(double[] x, double[] sums) {
        permute(x, back);
        factor.multiply(back, forward);
        work.forRanges(nodes.length, (from, to) -> {
            for (int place = from; place < to; place++) {
                sums[nodes[place]] = forward[place];
            }
        });
    }

    private void permute(double[] values, double[] ordered) {
        work.forRanges(nodes.length, (from, to) -> {
            for (int place = from; place < to; place++) {
                ordered[place] = values[nodes[place]];
            }
        });
    }

    private void turnDirection(int from, int to) {
        double[] pivots = factor.pivots;
        for (int place = from; place < to; place++) {
            direction[place] = pivots[place] * residual[place] + carried * direction[place];
        }
        System.arraycopy(direction, from, back, from, to - from);
    }

    private void prepareForward(int from, int to) {
        for (int place = from; place < to; place++) {
            forward[place] = direction[place] - surplus[place] * back[place];
        }
    }

    private double curvature(int from, int to) {
        double sum = 0;
        for (int place = from; place < to; place++) {
            sum += direction[place] * (back[place] + forward[place]);
        }
        return sum;
    }

    private double advance(double length, int from, int to) {
        for (int place = from; place < to; place++) {
            correction[place] += length * back[place];
            residual[place] -= length * (back[place] + forward[place]);
        }
        return energy(from, to);
    }

    private double energy(int from, int to) {
        double[] pivots = factor.pivots;
        double sum = 0;
        for (int place = from; place < to; place++) {
            sum += pivots[place] * residual[place] * residual[place];
        }
        return sum;
    }
}
