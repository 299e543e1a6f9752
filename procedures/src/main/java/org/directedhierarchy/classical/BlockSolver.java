package org.directedhierarchy.classical;

import java.util.Optional;
import java.util.function.Consumer;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.linalg.internal.solve.Gmres;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Solves one {@link Block}: a small one by EJML's LU, and a large one by {@link Gmres} with Gauss–Seidel sweeps. Where
 * the LU loses digits or GMRES stalls, ever fuller {@link IncompleteLu} factors take over.
 *
 * <p>(I − P)⁻¹ has no negative entry. So once each residual is within the tolerance of its own b, every level is within
 * the tolerance of its own size. Where rounding keeps the residual above that, the solve ends when a correction that
 * removes the residual moves no level by more than the tolerance.
 */
final class BlockSolver {
    private static final int MOST_DENSE_NODES = 100;
    private static final int[] FACTOR_ENTRIES = {8, 48};
    private static final double MOST_GAIN_PER_CYCLE = 1e13;
    private static final double LEAST_GAIN_PER_CYCLE = 10;
    private static final double LEAST_TOLERANCE = 1e-14;
    /** The last factor is given up when so many cycles together have not halved the residual. */
    private static final int PATIENT_CYCLES = 10;

    private static final double LEAST_GAIN_WITH_PATIENCE = 2;
    /** A small correction shows a small error only if it removed nearly all of the residual. */
    private static final double TELLING_GAIN = 1e3;

    private final Block block;
    private final double[] rightSide;
    private final double tolerance;
    private final int maxIterations;
    private final Work work;
    private final double[] residual;
    private double[] levels;
    private int iterations;

    private BlockSolver(Block block, double[] rightSide, SolverOptions options, Work work) {
        this.block = block;
        this.rightSide = rightSide;
        this.work = work;
        tolerance = Math.max(options.tolerance(), LEAST_TOLERANCE);
        maxIterations = options.maxIterations();
        residual = new double[block.size()];
        levels = rightSide.clone();
    }

    /** Every entry of b must be at least 1. */
    static Solution solve(Block block, double[] b, SolverOptions options, Work work) {
        BlockSolver solver = new BlockSolver(block, b, options, work);
        boolean converged = block.size() <= MOST_DENSE_NODES ? solver.solveSmall() : solver.solveLarge();
        return new Solution(solver.levels, new Convergence(converged, solver.iterations));
    }

    /** A factor, where one is needed, reserves its memory as it grows. */
    static long bytes(long nodeCount) {
        long denseSide = Math.min(nodeCount, MOST_DENSE_NODES);
        long matrixAndLu = 2L * Double.BYTES * denseSide * denseSide;
        return 4L * Double.BYTES * nodeCount + Math.max(matrixAndLu, Gmres.bytes(nodeCount));
    }

    private boolean solveSmall() {
        DMatrixRMaj matrix = new DMatrixRMaj(block.size(), block.size());
        for (int row = 0; row < block.size(); row++) {
            matrix.set(row, row, 1);
            for (int entry = block.firstEntries()[row]; entry < block.firstEntries()[row + 1]; entry++) {
                matrix.set(row, block.columns()[entry], -block.shares()[entry]);
            }
        }
        LinearSolverDense<DMatrixRMaj> lu = LinearSolverFactory_DDRM.lu(block.size());
        if (lu.setA(matrix)) {
            lu.solve(new DMatrixRMaj(rightSide), DMatrixRMaj.wrap(block.size(), 1, levels));
        }
        return isResidualSmall() || solveFactored(block.size(), true);
    }

    private boolean solveLarge() {
        boolean converged = iterate(values -> block.sweep(values, work), false);
        for (int index = 0; index < FACTOR_ENTRIES.length && !converged && iterations < maxIterations; index++) {
            converged = solveFactored(FACTOR_ENTRIES[index], index == FACTOR_ENTRIES.length - 1);
        }
        return converged || (iterations < maxIterations && solveByElimination());
    }

    /** Deeply nested loops raise levels past 1e16, where no residual has a digit left. Elimination never subtracts. */
    private boolean solveByElimination() {
        try (Reservation memory = work.reserve(0)) {
            Optional<IncompleteLu> factor = IncompleteLu.complete(block, memory, work);
            factor.ifPresent(this::solveExactly);
            return factor.isPresent();
        }
    }

    private void solveExactly(IncompleteLu factor) {
        levels = rightSide.clone();
        factor.solve(levels, work);
    }

    private boolean solveFactored(int mostEntries, boolean patient) {
        try (Reservation memory = work.reserve(0)) {
            IncompleteLu factor = IncompleteLu.of(block, mostEntries, memory, work);
            if (factor.isExact()) {
                solveExactly(factor);
                return true;
            }
            return iterate(values -> factor.solve(values, work), patient);
        }
    }

    private boolean iterate(Consumer<double[]> preconditioner, boolean patient) {
        Gmres gmres = new Gmres((x, product) -> block.multiply(x, product, work), block.size(), work);
        int window = patient ? PATIENT_CYCLES : 1;
        double leastGain = patient ? LEAST_GAIN_WITH_PATIENCE : LEAST_GAIN_PER_CYCLE;
        double normAtWindowStart = Double.POSITIVE_INFINITY;
        for (int cycle = 0; !isResidualSmall(); cycle++) {
            double norm = gmres.norm(residual);
            if (cycle % window == 0) {
                if (norm * leastGain > normAtWindowStart) {
                    return false;
                }
                normAtWindowStart = norm;
            }
            if (iterations >= maxIterations) {
                return false;
            }
            double goal = Math.max(tolerance, norm / MOST_GAIN_PER_CYCLE);
            double[] correction = gmres.cycle(residual, preconditioner, goal, maxIterations - iterations);
            iterations += gmres.steps();
            if (!Double.isFinite(gmres.norm(correction))) {
                return false;
            }
            if (apply(correction) <= tolerance && gmres.residualNorm() <= Math.max(goal, norm / TELLING_GAIN)) {
                return true;
            }
        }
        return true;
    }

    /** Returns the largest relative change. No true level is below 1, so a level that is counts as far off. */
    private double apply(double[] correction) {
        double largest = 0;
        for (int row = 0; row < levels.length; row++) {
            levels[row] += correction[row];
            largest = Math.max(largest, levels[row] < 1 ? 1 : Math.abs(correction[row]) / levels[row]);
        }
        return largest;
    }

    private boolean isResidualSmall() {
        block.multiply(levels, residual, work);
        boolean small = true;
        for (int row = 0; row < residual.length; row++) {
            residual[row] = rightSide[row] - residual[row];
            small &= Math.abs(residual[row]) <= tolerance * rightSide[row];
        }
        return small;
    }
}
