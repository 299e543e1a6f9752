package org.directedhierarchy.linalg;

import java.util.Arrays;
import java.util.Optional;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/**
 * An approximate inverse of a large mesh's Laplacian, by aggregation multigrid with Notay's K-cycle, in O(m).
 *
 * <p>Diagonal scaling removes the error between neighbours. What is left varies slowly, and is removed on the graph of
 * {@link Aggregates} by a few steps of conjugate gradients, which are preconditioned in the same way in their turn.
 */
final class Multigrid implements ConjugateGradients.Preconditioner {
    private static final int FEWEST_NODES = 30_000;
    // A sparser graph is mostly chains, which a factor solves exactly.
    private static final double FEWEST_EDGES_PER_NODE = 1.6;
    private static final double DAMPING = 0.8;
    private static final int COARSE_STEPS = 2;

    private final Laplacian fine;
    private final Work work;
    private final int[] groupOf;
    private final double[] product;
    private final double[] coarseResidual;
    private final double coarseScale;
    private final ConjugateGradients coarseSolver;

    private Multigrid(Laplacian fine, Aggregates aggregates, Digraph contracted, Reservation memory, Work work) {
        this.fine = fine;
        this.work = work;
        memory.add(12L * fine.nodeCount()
                + Laplacian.bytes(aggregates.count(), contracted.edgeCount(), true)
                + LaplacianSolver.bytes(aggregates.count()));
        Laplacian coarse = Laplacian.of(contracted, work);
        groupOf = aggregates.groupOf();
        product = new double[groupOf.length];
        coarseResidual = new double[aggregates.count()];
        coarseScale = coarse.weightScale();
        coarseSolver = new ConjugateGradients(coarse, coarseResidual, work);
        coarseSolver.use(of(coarse, memory, work)
                .orElseGet(() -> ApproximateCholesky.of(coarse.adjacency, memory, work)::solve));
    }

    /** Empty unless the graph is large and shrinks well. */
    static Optional<ConjugateGradients.Preconditioner> of(Laplacian laplacian, Reservation memory, Work work) {
        int nodeCount = laplacian.nodeCount();
        int edgeCount = laplacian.adjacency.slotCount() / 2;
        if (nodeCount >= FEWEST_NODES && edgeCount >= FEWEST_EDGES_PER_NODE * nodeCount) {
            try (Reservation workspace = work.reserve(DigraphBuilder.bytes(nodeCount, edgeCount, true))) {
                Aggregates aggregates = Aggregates.of(laplacian.adjacency, work);
                Digraph contracted = aggregates.contract(laplacian.adjacency, work);
                // Each level is visited twice as often as the one above, so it must be well under half the size.
                if (contracted.edgeCount() > 0 && contracted.edgeCount() < edgeCount / 3) {
                    return Optional.of(new Multigrid(laplacian, aggregates, contracted, memory, work));
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public void solve(double[] residual, double[] result) {
        double[] degrees = fine.adjacency.degrees;
        work.forRanges(result.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                result[node] = DAMPING * residual[node] / degrees[node];
            }
        });
        fine.multiply(result, product, work);
        Arrays.fill(coarseResidual, 0);
        for (int node = 0; node < groupOf.length; node++) {
            coarseResidual[groupOf[node]] += residual[node] - product[node];
        }
        double[] coarseCorrection = coarseSolver.solveRoughly(COARSE_STEPS);
        double toFineUnits = 1 / coarseScale;
        work.forRanges(result.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                result[node] += toFineUnits * coarseCorrection[groupOf[node]];
            }
        });
        fine.multiply(result, product, work);
        work.forRanges(result.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                result[node] += DAMPING * (residual[node] - product[node]) / degrees[node];
            }
        });
    }
}
