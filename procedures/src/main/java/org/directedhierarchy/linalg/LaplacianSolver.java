package org.directedhierarchy.linalg;

import java.util.List;
import java.util.Optional;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.linalg.internal.solve.Method;
import org.directedhierarchy.linalg.internal.solve.StagedSolver;
import org.directedhierarchy.work.Work;

/**
 * Solves Λx = b on a connected graph, up to a constant, for one right-hand side after another. It keeps its
 * preconditioner between solves, so one thread uses it, and closing it gives that memory back.
 *
 * <p>A small graph is factored by EJML. Otherwise conjugate gradients run with an incomplete factor, at O(m) a step.
 * Where that stalls or the weights are very stiff, they run with multigrid on a large mesh, and with an approximate
 * factor on anything else.
 *
 * <p>A run stops when no entry's preconditioned residual exceeds the tolerance. The answer is then checked against a
 * freshly computed residual, and refined until it passes.
 */
public final class LaplacianSolver implements AutoCloseable {
    private final LaplacianMatrix matrix;
    private final Work work;
    private final StagedSolver solver;

    private LaplacianSolver(LaplacianMatrix matrix, SolverOptions options, Work work) {
        this.matrix = matrix;
        this.work = work;
        List<Method> methods = Method.suitedTo(matrix, options.maxIterations());
        solver = new StagedSolver(matrix, methods, options.tolerance(), options.maxIterations(), work);
    }

    /** A solver for many right-hand sides. The graph must be weakly connected: see {@link ConnectedPart}. */
    public static LaplacianSolver of(Laplacian laplacian, SolverOptions options, Work work) {
        if (!laplacian.isConnected()) {
            throw new IllegalArgumentException("The graph is not weakly connected. Solve each component on its own.");
        }
        return new LaplacianSolver(laplacian.matrix, options, work);
    }

    /** The {@link #levels} of a graph that needs no other solve. */
    public static Solution solve(Laplacian laplacian, SolverOptions options, Work work) {
        try (LaplacianSolver solver = of(laplacian, options, work)) {
            return solver.levels();
        }
    }

    /**
     * Solves Λx = b, with Λ in the graph's own weights. No x meets a b whose sum is not 0, so any sum is first taken
     * from the nodes in proportion to their degrees. The tolerance is in the units of x, and suits an x of about 1.
     */
    public Solution solve(double[] b) {
        return solve(b, new double[matrix.nodeCount()]);
    }

    /** The same, from a guess at x. Neither array is changed. */
    public Solution solve(double[] b, double[] start) {
        double[] scaled = checkedCopy(b);
        for (int node = 0; node < scaled.length; node++) {
            scaled[node] /= matrix.weightScale;
        }
        double[] x = checkedCopy(start);
        return x.length == 1 ? new Solution(x, Convergence.EXACT) : solution(x, solver.solve(scaled, x));
    }

    /** Solves Λh = in − out. Trees and perfect ladders are read off a spanning tree. */
    public Solution levels() {
        Optional<double[]> exact = matrix.tree.exactHeights(Double.POSITIVE_INFINITY, work);
        if (exact.isPresent() && !matrix.weighted) {
            return new Solution(exact.get(), Convergence.EXACT);
        }
        // With weights the leads are fractions, whose rounding errors add up along a path.
        return levelsFrom(exact.isPresent() ? exact.get() : new double[matrix.nodeCount()]);
    }

    /** The same, from a guess such as the levels of a graph much like this one. The guess is not changed. */
    public Solution levels(double[] start) {
        return levelsFrom(checkedCopy(start));
    }

    @Override
    public void close() {
        solver.close();
    }

    /**
     * The solver's peak heap, with its preconditioner. On a graph of more than four edges a node a factor is rare, and
     * is left out: it then reserves its own memory as it grows.
     */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return StagedSolver.bytes(ConnectedPart.mostNodes(nodeCount, edgeCount), edgeCount, weighted);
    }

    /** The solver's vectors alone. {@link #bytes(long, long, boolean)} has the preconditioner too. */
    public static long bytes(long nodeCount) {
        return StagedSolver.vectorBytes(nodeCount);
    }

    private double[] checkedCopy(double[] values) {
        if (values.length != matrix.nodeCount() || !Double.isFinite(Vectors.largestMagnitude(values, work))) {
            throw new IllegalArgumentException("Expected a finite value for each of " + matrix.nodeCount() + " nodes.");
        }
        return values.clone();
    }

    private Solution levelsFrom(double[] x) {
        return x.length == 1 ? new Solution(x, Convergence.EXACT) : solution(x, solver.solveLevels(x));
    }

    private Solution solution(double[] x, boolean converged) {
        return new Solution(x, new Convergence(converged, solver.iterations()));
    }
}
