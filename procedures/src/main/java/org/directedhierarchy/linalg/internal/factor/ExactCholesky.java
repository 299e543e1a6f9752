package org.directedhierarchy.linalg.internal.factor;

import java.util.Optional;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.linalg.internal.matrix.Adjacency;
import org.directedhierarchy.linalg.internal.matrix.DegreeOrder;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.work.Work;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** Λ⁻¹ for a small graph, by EJML's sparse Cholesky factorisation, with the heaviest node held at 0. */
public final class ExactCholesky implements Preconditioner {
    private final int[] nodes;
    private final DMatrixSparseCSC lower;
    private final double[] permuted;

    private ExactCholesky(int[] nodes, DMatrixSparseCSC lower) {
        this.nodes = nodes;
        this.lower = lower;
        permuted = new double[lower.numCols];
    }

    /** Empty if rounding has cost the matrix its definiteness. */
    public static Optional<Preconditioner> of(LaplacianMatrix matrix, Work work) {
        return inOrder(matrix, DegreeOrder.of(matrix.degrees), work).map(factor -> factor);
    }

    /** The same, with the nodes eliminated in a given order. */
    public static Optional<ExactCholesky> inOrder(LaplacianMatrix matrix, int[] nodes, Work work) {
        CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
        return cholesky.decompose(upperTriangle(matrix, nodes, work))
                ? Optional.of(new ExactCholesky(nodes, cholesky.getL()))
                : Optional.empty();
    }

    /** L, where LLᵀ is Λ in that order, without the last node. */
    public DMatrixSparseCSC lower() {
        return lower;
    }

    @Override
    public void solve(double[] residual, double[] result) {
        for (int place = 0; place < permuted.length; place++) {
            permuted[place] = residual[nodes[place]];
        }
        TriangularSolver_DSCC.solveL(lower, permuted);
        TriangularSolver_DSCC.solveTranL(lower, permuted);
        for (int place = 0; place < permuted.length; place++) {
            result[nodes[place]] = permuted[place];
        }
        result[nodes[permuted.length]] = 0;
    }

    /** All that EJML reads of Λ. Light nodes come first, which keeps the factor sparse, and the last is left out. */
    private static DMatrixSparseCSC upperTriangle(LaplacianMatrix matrix, int[] nodes, Work work) {
        Adjacency rows = matrix.adjacency(work);
        int[] places = Order.places(nodes);
        int order = nodes.length - 1;
        DMatrixSparseCSC upper = new DMatrixSparseCSC(order, order, order + matrix.edgeCount());
        for (int column = 0; column < order; column++) {
            int node = nodes[column];
            for (int slot = rows.first(node), end = rows.firstPairIn(node); slot < end; slot++) {
                if (places[rows.neighbours[slot]] < column) {
                    upper.nz_rows[upper.nz_length] = places[rows.neighbours[slot]];
                    upper.nz_values[upper.nz_length++] = -rows.pairWeight(node, slot);
                }
            }
            upper.nz_rows[upper.nz_length] = column;
            upper.nz_values[upper.nz_length++] = matrix.degrees[node];
            upper.col_idx[column + 1] = upper.nz_length;
        }
        return upper;
    }
}
