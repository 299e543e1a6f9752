package org.directedhierarchy.linalg.internal.factor;

import org.directedhierarchy.linalg.internal.matrix.DegreeOrder;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.matrix.LowerTriangle;
import org.directedhierarchy.linalg.internal.matrix.RealTiles;
import org.directedhierarchy.work.Work;

/**
 * (P − L)·P⁻¹·(P − Lᵀ) ≈ Λ, the diagonal incomplete Cholesky factor: L is Λ's own lower triangle, and the pivots P make
 * the diagonals agree. Building it and each substitution take one pass over the edges.
 *
 * <p>Light nodes come first. So leaves are eliminated exactly, and a pair that a heavy edge ties together moves as one,
 * which are the two things that slow diagonal scaling down on real networks. Vectors are in the triangle's order.
 */
public abstract sealed class IncompleteCholesky permits CholeskyByRows, CholeskyByTiles {
    // The last pivot of a tree is 0, as Λ is singular. Below this share of the degree a pivot is rounding noise.
    private static final double LEAST_PIVOT = 1e-10;

    /** The node at each place. */
    public final int[] nodes;

    /** They begin as the degrees. */
    public final double[] pivots;

    final double[] inversePivots;

    IncompleteCholesky(LaplacianMatrix matrix) {
        nodes = DegreeOrder.of(matrix.degrees);
        pivots = new double[nodes.length];
        inversePivots = new double[nodes.length];
        for (int place = 0; place < pivots.length; place++) {
            pivots[place] = matrix.degrees[nodes[place]];
        }
    }

    public static IncompleteCholesky of(LaplacianMatrix matrix, Work work) {
        return CholeskyByRows.suits(matrix) ? new CholeskyByRows(matrix) : new CholeskyByTiles(matrix, work);
    }

    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        long placesPivotsAndRowStarts = (2L * Integer.BYTES + 2L * Double.BYTES) * nodeCount;
        return LowerTriangle.bytes(nodeCount, edgeCount, weighted)
                + RealTiles.bytes(nodeCount)
                + placesPivotsAndRowStarts;
    }

    /** Solves (P − L)·x = b. A task puts b into x, a range of places at a time, just before its use. */
    public abstract void substituteForward(Work.RangeTask fill, double[] x);

    /** The same for (P − Lᵀ)·x = b. */
    public abstract void substituteBack(Work.RangeTask fill, double[] x);

    /** Sets product = (L + Lᵀ)·x. */
    public abstract void multiply(double[] x, double[] product);

    static double safePivot(double pivot, double degree) {
        return pivot > LEAST_PIVOT * degree ? pivot : degree;
    }
}
