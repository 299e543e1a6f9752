package org.directedhierarchy.linalg.internal.eigen;

import org.directedhierarchy.linalg.internal.factor.ApproximateCholesky;
import org.directedhierarchy.linalg.internal.factor.CholeskyFactor;
import org.directedhierarchy.linalg.internal.factor.FactorMemory;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** A problem's approximate factor and the careful product that goes with it, built when a search first needs them. */
final class LazyFactor implements AutoCloseable {
    private final Eigenproblem problem;
    private final Work work;
    private final FactorMemory memory;
    private @Nullable CholeskyFactor factor;
    private @Nullable EdgewiseProduct product;

    LazyFactor(Eigenproblem problem, Work work) {
        this.problem = problem;
        this.work = work;
        memory = new FactorMemory(bytes(problem.size(), problem.matrix.laplacian.edgeCount()), work);
    }

    /** Nothing where a factor is unlikely. The product takes the place of the factor's workspace, which is larger. */
    static long bytes(long nodeCount, long edgeCount) {
        return ApproximateCholesky.isLikely(nodeCount, edgeCount)
                ? ApproximateCholesky.bytes(nodeCount, edgeCount, true)
                : 0;
    }

    boolean isBuilt() {
        return factor != null;
    }

    void giveTo(Lobpcg state) {
        if (factor == null || product == null) {
            factor = ApproximateCholesky.of(problem.matrix, problem.ground(), memory, work);
            product = new EdgewiseProduct(problem, memory, work);
        }
        state.use(factor, product);
    }

    @Override
    public void close() {
        memory.close();
    }
}
