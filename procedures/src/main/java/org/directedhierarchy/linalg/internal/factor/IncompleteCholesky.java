package org.directedhierarchy.linalg.internal.factor;

import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.column;
import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.row;

import org.directedhierarchy.linalg.internal.matrix.DegreeOrder;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.matrix.LowerTriangle;
import org.directedhierarchy.work.Work;

/**
 * (P − L)·P⁻¹·(P − Lᵀ) ≈ Λ, the diagonal incomplete Cholesky factor: L is Λ's own lower triangle, and the pivots P make
 * the diagonals agree. Building it and each substitution take one pass over the edges.
 *
 * <p>Light nodes come first. So leaves are eliminated exactly, and a pair that a heavy edge ties together moves as one,
 * which are the two things that slow diagonal scaling down on real networks. Vectors are in the triangle's order.
 */
public final class IncompleteCholesky {
    // The last pivot of a tree is 0, as Λ is singular. Below this share of the degree a pivot is rounding noise.
    private static final double LEAST_PIVOT = 1e-10;

    /** The node at each place. */
    public final int[] nodes;

    public final LowerTriangle lower;
    public final double[] pivots;

    private final Work work;
    private final double[] inversePivots;

    public IncompleteCholesky(LaplacianMatrix matrix, Work work) {
        this.work = work;
        nodes = DegreeOrder.of(matrix.degrees);
        lower = LowerTriangle.of(matrix, nodes, work);
        pivots = new double[matrix.nodeCount()];
        inversePivots = new double[pivots.length];
        for (int place = 0; place < pivots.length; place++) {
            pivots[place] = matrix.degrees[nodes[place]];
        }
        double[] degrees = pivots.clone();
        lower.sweep(true, (from, to) -> {}, this::lowerPivots, band -> finishPivots(band, degrees), work);
    }

    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return LowerTriangle.bytes(nodeCount, edgeCount, weighted) + (Integer.BYTES + 2L * Double.BYTES) * nodeCount;
    }

    /** Solves (P − L)·x = b. A task puts b into x, a range of places at a time, just before its use. */
    public void substituteForward(Work.RangeTask fill, double[] x) {
        lower.sweep(
                true,
                fill,
                (finished, band) -> lower.addTile(band, finished, x, x),
                band -> finishForward(band, x),
                work);
    }

    /** The same for (P − Lᵀ)·x = b. */
    public void substituteBack(Work.RangeTask fill, double[] x) {
        lower.sweep(
                false,
                fill,
                (finished, band) -> lower.addTransposedTile(finished, band, x, x),
                band -> finishBack(band, x),
                work);
    }

    private void lowerPivots(int finished, int band) {
        int rows = lower.firstPlace(band);
        int columns = lower.firstPlace(finished);
        lower.prefetch(
                inversePivots,
                columns,
                lower.firstPlace(finished + 1),
                lower.endEntry(band, finished) - lower.firstEntry(band, finished));
        for (int at = lower.firstEntry(band, finished), end = lower.endEntry(band, finished); at < end; at++) {
            int entry = lower.entries[at];
            double weight = lower.weight(at);
            pivots[rows + row(entry)] -= weight * weight * inversePivots[columns + column(entry)];
        }
    }

    private void finishPivots(int band, double[] degrees) {
        int first = lower.firstPlace(band);
        for (int at = lower.firstEntry(band, band), end = lower.endEntry(band, band); at < end; at++) {
            int entry = lower.entries[at];
            double weight = lower.weight(at);
            pivots[first + row(entry)] -= weight * weight / safePivot(first + column(entry), degrees);
        }
        for (int place = first; place < lower.firstPlace(band + 1); place++) {
            pivots[place] = safePivot(place, degrees);
            inversePivots[place] = 1 / pivots[place];
        }
    }

    private double safePivot(int place, double[] degrees) {
        return pivots[place] > LEAST_PIVOT * degrees[place] ? pivots[place] : degrees[place];
    }

    private void finishForward(int band, double[] x) {
        int first = lower.firstPlace(band);
        for (int at = lower.firstEntry(band, band), end = lower.endEntry(band, band); at < end; at++) {
            int entry = lower.entries[at];
            int column = first + column(entry);
            x[first + row(entry)] += lower.weight(at) * inversePivots[column] * x[column];
        }
        divideByPivots(first, lower.firstPlace(band + 1), x);
    }

    private void finishBack(int band, double[] x) {
        int first = lower.firstPlace(band);
        for (int at = lower.endEntry(band, band) - 1, end = lower.firstEntry(band, band); at >= end; at--) {
            int entry = lower.entries[at];
            int row = first + row(entry);
            x[first + column(entry)] += lower.weight(at) * inversePivots[row] * x[row];
        }
        divideByPivots(first, lower.firstPlace(band + 1), x);
    }

    private void divideByPivots(int from, int to, double[] x) {
        for (int place = from; place < to; place++) {
            x[place] *= inversePivots[place];
        }
    }
}
