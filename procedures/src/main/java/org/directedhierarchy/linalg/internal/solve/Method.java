package org.directedhierarchy.linalg.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;

/** The ways to solve Λx = b, in the order in which a {@link StagedSolver} tries those that suit a graph. */
public enum Method {
    /** EJML's sparse Cholesky factorisation. */
    EXACT_FACTOR,
    /** Conjugate gradients with a diagonal incomplete factor. */
    INCOMPLETE_FACTOR,
    /** Conjugate gradients with aggregation multigrid. */
    MULTIGRID,
    /** Conjugate gradients with a sampled factor, which suits any graph. */
    APPROXIMATE_FACTOR;

    // Iterating is faster at any size, but up to here the exact answer costs only a tenth of a millisecond more.
    private static final int MOST_NODES_FACTORED = 120;
    // These two factors subtract, and lose a digit for each power of ten of stiffness.
    private static final double MOST_STIFFNESS = 1e8;

    /** Those worth trying on a connected graph, cheapest first. */
    public static List<Method> suitedTo(LaplacianMatrix matrix, int maxIterations) {
        List<Method> methods = new ArrayList<>();
        if (matrix.tree.stiffness() <= MOST_STIFFNESS) {
            // Elimination takes a step for each node, so a low limit on the steps rules it out too.
            if (matrix.nodeCount() <= Math.min(MOST_NODES_FACTORED, maxIterations)) {
                methods.add(EXACT_FACTOR);
            } else if (!matrix.tree.isLongThroughout()) {
                methods.add(INCOMPLETE_FACTOR);
            }
        }
        // Groups of neighbours take no account of weights.
        if (!matrix.weighted && Multigrid.isWorthTrying(matrix)) {
            methods.add(MULTIGRID);
        }
        methods.add(APPROXIMATE_FACTOR);
        return methods;
    }
}
