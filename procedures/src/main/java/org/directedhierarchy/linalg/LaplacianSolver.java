package org.directedhierarchy.linalg;

import java.util.Optional;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/**
 * Solves Λh = in − out on a connected graph, up to a constant.
 *
 * <p>Trees and perfect layers are read off a spanning tree. Otherwise conjugate gradients run with diagonal scaling,
 * at O(m) a step. Where that stalls or the weights are stiff, they run with {@link Multigrid} on a large mesh, and with
 * an {@link ApproximateCholesky} factor on anything else.
 *
 * <p>A run stops when no entry's preconditioned residual exceeds the tolerance. The answer is then checked against a
 * freshly computed residual, by the spanning tree or by the stronger preconditioner, and refined until it passes.
 */
public final class LaplacianSolver {
    // The tree carries the whole residual on few edges, and so overstates a well-connected graph's error.
    private static final double TREE_ALLOWANCE = 1e3;
    private static final int DIAGONAL_ROUNDS = 3;
    private static final int REFINING_ROUNDS = 12;
    private static final int STALL_WINDOW = 40;
    private static final double LEAST_GAIN_PER_WINDOW = 10;
    private static final double MOST_GAIN_PER_ROUND = 1e13;
    private static final double ROUNDING_ULPS = 32;

    private final Laplacian laplacian;
    private final SolverOptions options;
    private final Work work;
    private final double[] heights;
    private final double[] residual;
    private final ConjugateGradients gradients;
    private int iterations;

    private LaplacianSolver(Laplacian laplacian, double[] start, SolverOptions options, Work work) {
        this.laplacian = laplacian;
        this.options = options;
        this.work = work;
        heights = start;
        residual = new double[start.length];
        gradients = new ConjugateGradients(laplacian, residual, work);
    }

    public static Solution solve(Laplacian laplacian, SolverOptions options, Work work) {
        Optional<double[]> exact = laplacian.exactHeights(Double.POSITIVE_INFINITY, work);
        if (exact.isPresent() && !laplacian.adjacency.weighted) {
            return new Solution(exact.get(), Convergence.EXACT);
        }
        // With weights the leads are fractions, whose rounding errors add up along a path.
        double[] start = exact.orElseGet(() -> new double[laplacian.nodeCount()]);
        LaplacianSolver solver = new LaplacianSolver(laplacian, start, options, work);
        if (exact.isPresent()) {
            laplacian.residual(start, solver.residual, work);
        } else {
            laplacian.imbalance(solver.residual, work);
        }
        boolean converged = solver.solveScaled() || solver.solveByMultigrid() || solver.solveFactored();
        return new Solution(solver.heights, new Convergence(converged, solver.iterations));
    }

    /** The solver's own vectors. A factor, where one is needed, reserves its memory as it grows. */
    public static long bytes(long nodeCount) {
        return 56 * nodeCount;
    }

    private boolean solveScaled() {
        if (laplacian.stiff || laplacian.tree.isLong()) {
            return false;
        }
        double target = options.tolerance();
        for (int round = 0; round < DIAGONAL_ROUNDS; round++) {
            gradients.restart();
            if (!improve(target, true)) {
                return false;
            }
            double excess = laplacian.tree.largestCorrection(residual) / (TREE_ALLOWANCE * reachableTolerance());
            if (excess <= 1) {
                return true;
            }
            target /= 4 * excess;
        }
        return false;
    }

    private boolean solveByMultigrid() {
        // Groups of neighbours take no account of weights.
        if (laplacian.adjacency.weighted || !hasIterationsLeft()) {
            return false;
        }
        try (Reservation memory = work.reserve(0)) {
            return Multigrid.of(laplacian, memory, work)
                    .map(multigrid -> refine(multigrid, true))
                    .orElse(false);
        }
    }

    private boolean solveFactored() {
        try (Reservation memory = work.reserve(0)) {
            return hasIterationsLeft()
                    && refine(ApproximateCholesky.of(laplacian.adjacency, memory, work)::solve, false);
        }
    }

    private boolean refine(ConjugateGradients.Preconditioner preconditioner, boolean giveUpOnStall) {
        gradients.use(preconditioner);
        for (int round = 0; round < REFINING_ROUNDS; round++) {
            gradients.restart();
            if (gradients.outstanding() <= reachableTolerance()) {
                return true;
            }
            if (!improve(reachableTolerance() / 2, giveUpOnStall)) {
                return false;
            }
        }
        return false;
    }

    private boolean hasIterationsLeft() {
        return iterations < options.maxIterations();
    }

    /** Runs to the target, and leaves a fresh residual. Returns false if it ran out of steps or stalled. */
    private boolean improve(double target, boolean giveUpOnStall) {
        double initial = gradients.outstanding();
        double goal = Math.max(target, initial / MOST_GAIN_PER_ROUND);
        double best = initial;
        double bestAtWindowStart = initial;
        for (int step = 1; best > goal && hasIterationsLeft(); step++) {
            gradients.step();
            iterations++;
            best = Math.min(best, gradients.outstanding());
            work.progress(Math.log(initial / best) / Math.log(initial / goal));
            if (giveUpOnStall && step % STALL_WINDOW == 0) {
                if (best * LEAST_GAIN_PER_WINDOW > bestAtWindowStart) {
                    break;
                }
                bestAtWindowStart = best;
            }
        }
        gradients.addCorrectionTo(heights);
        laplacian.residual(heights, residual, work);
        return best <= goal;
    }

    /** A double cannot hold a level of a million to ten decimals. */
    private double reachableTolerance() {
        double highest = Math.max(1, Vectors.largestMagnitude(heights, work));
        return Math.max(options.tolerance(), ROUNDING_ULPS * Math.ulp(highest));
    }
}
