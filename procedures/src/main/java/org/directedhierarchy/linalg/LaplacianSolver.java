package org.directedhierarchy.linalg;

import java.util.Arrays;
import java.util.Optional;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Solves Λx = b on a connected graph, up to a constant, for one right-hand side after another. It keeps its
 * preconditioner between solves, so one thread uses it, and closing it gives that memory back.
 *
 * <p>Conjugate gradients run with diagonal scaling, at O(m) a step. Where that stalls or the weights are stiff, they run
 * with {@link Multigrid} on a large mesh, and with an {@link ApproximateCholesky} factor on anything else.
 *
 * <p>A run stops when no entry's preconditioned residual exceeds the tolerance. The answer is then checked against a
 * freshly computed residual, by the spanning tree or by the stronger preconditioner, and refined until it passes.
 */
public final class LaplacianSolver implements AutoCloseable {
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
    private final double[] residual;
    private final ConjugateGradients gradients;
    private final Reservation memory;
    private Method method = Method.DIAGONAL;
    private double[] heights = new double[0];
    private double @Nullable [] rightSide;
    private int iterations;

    private enum Method {
        DIAGONAL,
        MULTIGRID,
        FACTOR
    }

    private LaplacianSolver(Laplacian laplacian, SolverOptions options, Work work) {
        this.laplacian = laplacian;
        this.options = options;
        this.work = work;
        residual = new double[laplacian.nodeCount()];
        gradients = new ConjugateGradients(laplacian, residual, work);
        memory = work.reserve(0);
    }

    /** A solver for many right-hand sides. The graph must be weakly connected: see {@link ConnectedPart}. */
    public static LaplacianSolver of(Laplacian laplacian, SolverOptions options, Work work) {
        if (!laplacian.isConnected()) {
            throw new IllegalArgumentException("The graph is not weakly connected. Solve each component on its own.");
        }
        return new LaplacianSolver(laplacian, options, work);
    }

    /** The {@link #levels} of a graph that needs no other solve. */
    public static Solution solve(Laplacian laplacian, SolverOptions options, Work work) {
        try (LaplacianSolver solver = new LaplacianSolver(laplacian, options, work)) {
            return solver.levels();
        }
    }

    /**
     * Solves Λx = b, with Λ in the graph's own weights. No x meets a b whose sum is not 0, so any sum is first taken
     * from the nodes in proportion to their degrees. The tolerance is in the units of x, and suits an x of about 1.
     */
    public Solution solve(double[] b) {
        return solve(b, new double[residual.length]);
    }

    /** The same, from a guess at x. Neither array is changed. */
    public Solution solve(double[] b, double[] start) {
        double[] scaled = checkedCopy(b);
        Arrays.setAll(scaled, node -> scaled[node] / laplacian.weightScale());
        return run(scaled, checkedCopy(start));
    }

    /** Solves Λh = in − out. Trees and perfect layers are read off a spanning tree. */
    public Solution levels() {
        Optional<double[]> exact = laplacian.exactHeights(Double.POSITIVE_INFINITY, work);
        if (exact.isPresent() && !laplacian.adjacency.weighted) {
            return new Solution(exact.get(), Convergence.EXACT);
        }
        // With weights the leads are fractions, whose rounding errors add up along a path.
        return run(null, exact.orElseGet(() -> new double[residual.length]));
    }

    /** The same, from a guess such as the levels of a graph much like this one. The guess is not changed. */
    public Solution levels(double[] start) {
        return run(null, checkedCopy(start));
    }

    @Override
    public void close() {
        memory.close();
    }

    /** The solver's own vectors. A factor, where one is needed, reserves its memory as it grows. */
    public static long bytes(long nodeCount) {
        return 64 * nodeCount;
    }

    private double[] checkedCopy(double[] values) {
        if (values.length != residual.length || !Double.isFinite(Vectors.largestMagnitude(values, work))) {
            throw new IllegalArgumentException("Expected a finite value for each of " + residual.length + " nodes.");
        }
        return values.clone();
    }

    private Solution run(double @Nullable [] b, double[] start) {
        if (start.length == 1) {
            return new Solution(start, Convergence.EXACT);
        }
        rightSide = b;
        heights = start;
        iterations = 0;
        refreshResidual();
        boolean converged = solveScaled() || solveByMultigrid() || solveFactored();
        return new Solution(heights, new Convergence(converged, iterations));
    }

    private void refreshResidual() {
        if (rightSide == null) {
            laplacian.residual(heights, residual, work);
        } else {
            laplacian.residual(rightSide, heights, residual, work);
        }
    }

    private boolean solveScaled() {
        if (method != Method.DIAGONAL || laplacian.stiff || laplacian.tree.isLong()) {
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
        if (method == Method.DIAGONAL && !laplacian.adjacency.weighted && hasIterationsLeft()) {
            Multigrid.of(laplacian, memory, work).ifPresent(multigrid -> {
                gradients.use(multigrid);
                method = Method.MULTIGRID;
            });
        }
        return method == Method.MULTIGRID && refine(true);
    }

    private boolean solveFactored() {
        if (method != Method.FACTOR && hasIterationsLeft()) {
            gradients.use(ApproximateCholesky.of(laplacian.adjacency, memory, work)::solve);
            method = Method.FACTOR;
        }
        return method == Method.FACTOR && refine(false);
    }

    private boolean refine(boolean giveUpOnStall) {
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
        refreshResidual();
        return best <= goal;
    }

    /** A double cannot hold a level of a million to ten decimals. */
    private double reachableTolerance() {
        double highest = Math.max(1, Vectors.largestMagnitude(heights, work));
        return Math.max(options.tolerance(), ROUNDING_ULPS * Math.ulp(highest));
    }
}
