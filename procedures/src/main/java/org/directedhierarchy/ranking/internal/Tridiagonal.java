package org.directedhierarchy.ranking.internal;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/**
 * Λ in an orthonormal basis that starts from a vector v and makes it tridiagonal, or the first rows of that. What
 * depends on (Λ + αI)⁻¹ then takes one short recurrence for any α.
 *
 * @param squaredLength of v
 * @param beside the entries next to the diagonal
 */
record Tridiagonal(double squaredLength, double[] diagonal, double[] beside) {
    /**
     * Three sums over the inverse R of Λ + αI.
     *
     * @param form vᵀRv
     * @param squaredImage ‖Rv‖²
     * @param trace of R, if the matrix is whole
     */
    record Inverse(double form, double squaredImage, double trace) {}

    /** The whole matrix, by EJML's Householder reflections of Λ with v as a border. Takes O(n³). */
    static Tridiagonal whole(Digraph graph, double[] start) {
        int size = start.length + 1;
        DMatrixRMaj bordered = new DMatrixRMaj(size, size);
        for (int node = 0; node < start.length; node++) {
            bordered.set(0, node + 1, start[node]);
            bordered.set(node + 1, 0, start[node]);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int other = graph.target(edge);
                bordered.add(node + 1, node + 1, graph.weight(edge));
                bordered.add(other + 1, other + 1, graph.weight(edge));
                bordered.add(node + 1, other + 1, -graph.weight(edge));
                bordered.add(other + 1, node + 1, -graph.weight(edge));
            }
        }
        TridiagonalDecompositionHouseholder_DDRM reflections = new TridiagonalDecompositionHouseholder_DDRM();
        if (!reflections.decompose(bordered)) {
            throw new IllegalStateException("Householder's reduction failed");
        }
        double[] diagonal = new double[size];
        double[] beside = new double[size - 1];
        reflections.getDiagonal(diagonal, beside);
        return new Tridiagonal(
                beside[0] * beside[0], Arrays.copyOfRange(diagonal, 1, size), Arrays.copyOfRange(beside, 1, size - 1));
    }

    /** Eliminates from the last row up. The pivots' product is the determinant, whose logarithm's slope is the trace. */
    Inverse shiftedInverse(double shift) {
        double pivot = diagonal[diagonal.length - 1] + shift;
        double slope = 1;
        double trace = slope / pivot;
        for (int row = diagonal.length - 2; row >= 0; row--) {
            double ratio = beside[row] / pivot;
            slope = 1 + ratio * ratio * slope;
            pivot = diagonal[row] + shift - ratio * beside[row];
            trace += slope / pivot;
        }
        return new Inverse(squaredLength / pivot, squaredLength * slope / (pivot * pivot), trace);
    }
}
