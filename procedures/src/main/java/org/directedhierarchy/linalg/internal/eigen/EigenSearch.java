package org.directedhierarchy.linalg.internal.eigen;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.directedhierarchy.linalg.internal.matrix.ComplexArrays;
import org.directedhierarchy.work.Work;

/** One run of {@link Lobpcg}, kept healthy: its residual is refreshed before it drifts, and a stall gets a factor. */
final class EigenSearch implements Search {
    private static final int STALL_WINDOW = 50;
    private static final double LEAST_GAIN_PER_WINDOW = 30;
    // A factor of K helps only where λ is small beside K's diagonal.
    private static final double SMOOTH = 0.02;
    // A recurrence keeps the rounding errors of the largest values that have passed through it.
    private static final double REFRESH_AT_EIGENVALUE_DROP = 1e-3;
    private static final double REFRESH_AT_OUTSTANDING = 1e-6;

    final Lobpcg state;

    private final Eigenproblem problem;
    private final LazyFactor factor;
    private final Work work;
    private int iterations;
    private boolean factored;
    private double freshEigenvalue;
    private double freshOutstanding;
    private double best = Double.POSITIVE_INFINITY;
    private double bestAtWindowStart = Double.POSITIVE_INFINITY;

    EigenSearch(
            Eigenproblem problem,
            double[] start,
            List<double[]> excluded,
            HangingTreePreconditioner blocks,
            LazyFactor factor,
            Work work) {
        this.problem = problem;
        this.factor = factor;
        this.work = work;
        state = new Lobpcg(problem, start, excluded, blocks, work);
        if (factor.isBuilt() || problem.matrix.laplacian.tree.isStiff()) {
            useFactor();
        }
        refresh();
    }

    @Override
    public double[] vector() {
        return state.x;
    }

    @Override
    public double eigenvalue() {
        return state.eigenvalue();
    }

    @Override
    public double outstanding() {
        return state.outstanding();
    }

    @Override
    public int iterations() {
        return iterations;
    }

    void refresh() {
        state.refresh();
        freshEigenvalue = state.eigenvalue();
        freshOutstanding = state.outstanding();
    }

    /** For a search that has stalled, or whose products have too few digits. */
    void useFactorIfSmooth() {
        if (!factored && isSmooth()) {
            useFactor();
            refresh();
        }
    }

    @Override
    public boolean runUntil(BooleanSupplier goal, int iterationLimit) {
        while (!goal.getAsBoolean()) {
            if (iterations >= iterationLimit || !Double.isFinite(state.outstanding())) {
                return false;
            }
            step();
        }
        return true;
    }

    boolean runTo(double target, int iterationLimit) {
        return runUntil(
                () -> {
                    work.progress(Math.log(Math.min(best, state.outstanding())) / Math.log(target));
                    return state.outstanding() <= target;
                },
                iterationLimit);
    }

    private void step() {
        state.step();
        iterations++;
        best = Math.min(best, state.outstanding());
        if (iterations % STALL_WINDOW == 0) {
            if (best * LEAST_GAIN_PER_WINDOW > bestAtWindowStart) {
                useFactorIfSmooth();
            }
            bestAtWindowStart = best;
        }
        if (state.eigenvalue() < REFRESH_AT_EIGENVALUE_DROP * freshEigenvalue
                || (state.outstanding() < REFRESH_AT_OUTSTANDING && freshOutstanding > REFRESH_AT_OUTSTANDING)) {
            refresh();
        }
    }

    private boolean isSmooth() {
        double diagonal =
                ComplexArrays.dot(state.x, problem.diagonal, state.x, work).getReal();
        return state.eigenvalue() < SMOOTH * diagonal;
    }

    private void useFactor() {
        factor.giveTo(state);
        factored = true;
    }
}
