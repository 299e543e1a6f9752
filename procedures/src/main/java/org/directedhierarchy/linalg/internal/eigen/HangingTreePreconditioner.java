package org.directedhierarchy.linalg.internal.eigen;

import org.directedhierarchy.linalg.internal.matrix.Adjacency;
import org.directedhierarchy.linalg.internal.matrix.ComplexArrays;
import org.directedhierarchy.work.Work;

/**
 * An approximate inverse of K − σB that is exact within each of the {@link HangingTrees}, and diagonal elsewhere.
 *
 * <p>The lowest eigenvectors of a sparse network sit on such trees, with eigenvalues close together. A shift σ just
 * below them sets them far apart. Its solves share their pivots, so one thread uses it.
 */
final class HangingTreePreconditioner {
    private static final double SHIFT = 0.95;
    private static final double SAME_SHIFT = 0.01;
    // Bounds what a block that is all but singular does to rounding errors.
    private static final double PADDED = 1 + 1e-4;
    private static final int BISECTIONS = 6;

    private final Eigenproblem problem;
    private final Work work;
    private final int[] children;
    private final int[] parents;
    /** Per child, −K at its row and its parent's column. */
    private final double[] links;

    private final double[] pivots;
    /** The lowest eigenvalue of any one block. A shift below it keeps the blocks definite. */
    private final double ceiling;

    private double shift;

    HangingTreePreconditioner(Eigenproblem problem, Work work) {
        this.problem = problem;
        this.work = work;
        Adjacency adjacency = problem.adjacency(work);
        HangingTrees trees = HangingTrees.of(adjacency);
        children = trees.nodes();
        parents = new int[children.length];
        links = new double[2 * children.length];
        for (int index = 0; index < children.length; index++) {
            work.checkpoint(index);
            int slot = trees.slots()[index];
            double weight = adjacency.pairWeight(children[index], slot);
            double angle = -problem.matrix.turn * adjacency.lead(children[index], slot);
            parents[index] = adjacency.neighbours[slot];
            links[2 * index] = weight * Math.cos(angle);
            links[2 * index + 1] = weight * Math.sin(angle);
        }
        pivots = new double[problem.size()];
        ceiling = children.length == 0 ? problem.lowestDiagonal : bisectCeiling();
        factor(0);
    }

    /** At most a child, a parent, a link and a pivot for each node. */
    static long bytes(long nodeCount) {
        return (2 * Integer.BYTES + ComplexArrays.ENTRY_BYTES + Double.BYTES) * nodeCount;
    }

    /** Sets result = (K − σB)⁻¹·residual, for a shift just below an eigenvalue, and returns its length in the masses. */
    double solve(double eigenvalue, double[] residual, double[] result) {
        double wanted = SHIFT * Math.max(0, Math.min(eigenvalue, ceiling));
        if (Math.abs(wanted - shift) > SAME_SHIFT * wanted) {
            factor(wanted);
        }
        work.forRanges(pivots.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double inverse = 1 / pivots[node];
                result[2 * node] = inverse * residual[2 * node];
                result[2 * node + 1] = inverse * residual[2 * node + 1];
            }
        });
        for (int index = 0; index < children.length; index++) {
            pull(parents[index], children[index], links[2 * index], -links[2 * index + 1], result);
        }
        for (int index = children.length - 1; index >= 0; index--) {
            pull(children[index], parents[index], links[2 * index], links[2 * index + 1], result);
        }
        return ComplexArrays.length(result, problem.mass, work);
    }

    private void pull(int node, int other, double re, double im, double[] values) {
        double inverse = 1 / pivots[node];
        values[2 * node] += inverse * (re * values[2 * other] - im * values[2 * other + 1]);
        values[2 * node + 1] += inverse * (re * values[2 * other + 1] + im * values[2 * other]);
    }

    private double bisectCeiling() {
        double above = problem.lowestDiagonal;
        while (!factor(above / 2)) {
            above /= 2;
        }
        double below = above / 2;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (below + above) / 2;
            if (factor(middle)) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return below;
    }

    /** Returns whether every block is definite. */
    private boolean factor(double newShift) {
        shift = newShift;
        work.forRanges(pivots.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                pivots[node] = PADDED * problem.diagonal[node] - newShift * problem.mass[node];
            }
        });
        for (int index = 0; index < children.length; index++) {
            double squaredLink = links[2 * index] * links[2 * index] + links[2 * index + 1] * links[2 * index + 1];
            pivots[parents[index]] -= squaredLink / pivots[children[index]];
            if (pivots[parents[index]] <= 0) {
                return false;
            }
        }
        return true;
    }
}
