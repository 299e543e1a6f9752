package org.directedhierarchy.linalg.internal.solve;

import java.util.Arrays;
import java.util.Optional;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.internal.factor.ApproximateCholesky;
import org.directedhierarchy.linalg.internal.factor.FactorMemory;
import org.directedhierarchy.linalg.internal.factor.Preconditioner;
import org.directedhierarchy.linalg.internal.matrix.Adjacency;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.work.Work;

/**
 * An approximate inverse of a large mesh's Laplacian, by aggregation multigrid with Notay's K-cycle, in O(m).
 *
 * <p>Diagonal scaling removes the error between neighbours. What is left varies slowly, and is removed on the graph of
 * {@link Aggregates} by a few steps of conjugate gradients, which are preconditioned in the same way in their turn.
 */
final class Multigrid implements Preconditioner {
    private static final int FEWEST_NODES = 30_000;
    // A sparser graph is mostly chains, which a factor solves exactly.
    private static final double FEWEST_EDGES_PER_NODE = 1.6;
    private static final double DAMPING = 0.8;
    private static final int COARSE_STEPS = 2;

    // A correction that is constant on each group is stiffer than the smooth error it stands for, and so falls short.
    private static final double OVERCORRECTION = 1.7;

    private final Adjacency rows;
    private final Work work;
    private final int[] groupOf;

    /** The damping over each node's degree. */
    private final double[] gains;

    /** The correction before its last smoothing. */
    private final double[] rough;

    private final double[] coarseResidual;
    private final double coarseGain;
    private final ConjugateGradients coarseSolver;

    private Multigrid(LaplacianMatrix fine, Aggregates aggregates, Digraph contracted, FactorMemory memory, Work work) {
        this.work = work;
        memory.take((Integer.BYTES + 2L * Double.BYTES) * fine.nodeCount()
                + LaplacianMatrix.bytes(aggregates.count(), contracted.edgeCount(), true)
                + ConjugateGradients.bytes(aggregates.count()));
        rows = fine.adjacency(work);
        groupOf = aggregates.groupOf();
        gains = new double[groupOf.length];
        Arrays.setAll(gains, node -> DAMPING / fine.degrees[node]);
        rough = new double[groupOf.length];
        LaplacianMatrix coarse = new LaplacianMatrix(contracted, work);
        coarseResidual = new double[aggregates.count()];
        coarseGain = OVERCORRECTION / coarse.weightScale;
        Optional<Preconditioner> coarser = isWorthTrying(coarse) ? of(coarse, memory, work) : Optional.empty();
        Preconditioner below = coarser.orElseGet(() -> ApproximateCholesky.of(coarse.adjacency(work), memory, work));
        coarseSolver = new ConjugateGradients(coarse, below, coarseResidual, work);
    }

    static boolean isWorthTrying(LaplacianMatrix matrix) {
        return matrix.nodeCount() >= FEWEST_NODES && matrix.edgeCount() >= FEWEST_EDGES_PER_NODE * matrix.nodeCount();
    }

    /** Empty unless the graph shrinks well. */
    static Optional<Preconditioner> of(LaplacianMatrix laplacian, FactorMemory memory, Work work) {
        Aggregates aggregates = Aggregates.of(laplacian.adjacency(work), work);
        Digraph contracted = aggregates.contract(laplacian.adjacency(work), work);
        // Each level is visited twice as often as the one above, so it must be well under half the size.
        return contracted.edgeCount() > 0 && contracted.edgeCount() < laplacian.edgeCount() / 3
                ? Optional.of(new Multigrid(laplacian, aggregates, contracted, memory, work))
                : Optional.empty();
    }

    @Override
    public void solve(double[] residual, double[] result) {
        work.forRanges(rough.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                rough[node] = gains[node] * residual[node];
            }
        });
        // The result holds what is left of the residual for now.
        work.forRanges(rough.length, (from, to) -> {
            rows.sumNeighbours(rough, result, from, to);
            for (int node = from; node < to; node++) {
                result[node] += (1 - DAMPING) * residual[node];
            }
        });
        Arrays.fill(coarseResidual, 0);
        for (int node = 0; node < groupOf.length; node++) {
            coarseResidual[groupOf[node]] += result[node];
        }
        double[] coarseCorrection = coarseSolver.solveRoughly(COARSE_STEPS);
        work.forRanges(rough.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                rough[node] += coarseGain * coarseCorrection[groupOf[node]];
            }
        });
        work.forRanges(rough.length, (from, to) -> {
            rows.sumNeighbours(rough, result, from, to);
            for (int node = from; node < to; node++) {
                result[node] = (1 - DAMPING) * rough[node] + gains[node] * (residual[node] + result[node]);
            }
        });
    }
}
