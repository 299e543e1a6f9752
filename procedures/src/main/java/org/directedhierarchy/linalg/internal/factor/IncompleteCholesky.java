package org.directedhierarchy.linalg.internal.factor;

import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.COLUMN_MASK;
import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.ROW_SHIFT;

import java.util.function.IntConsumer;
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

    public final LowerTriangle lower;
    public final double[] pivots;

    private final Work work;
    private final double[] inversePivots;

    /** What one band, which is finished, adds to another. */
    @FunctionalInterface
    private interface Update {
        void apply(int finishedBand, int band);
    }

    public IncompleteCholesky(LaplacianMatrix matrix, Work work) {
        this.work = work;
        lower = LowerTriangle.of(matrix, work);
        pivots = new double[matrix.nodeCount()];
        inversePivots = new double[pivots.length];
        for (int place = 0; place < pivots.length; place++) {
            pivots[place] = matrix.degrees[lower.nodes[place]];
        }
        double[] degrees = pivots.clone();
        sweep(true, this::lowerPivots, band -> finishPivots(band, degrees));
    }

    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return LowerTriangle.bytes(nodeCount, edgeCount, weighted) + 2L * Double.BYTES * nodeCount;
    }

    /** x ← (P − L)⁻¹·x. */
    public void substituteForward(double[] x) {
        sweep(true, (finished, band) -> lower.addTile(band, finished, x, x), band -> finishForward(band, x));
    }

    /** x ← (P − Lᵀ)⁻¹·x. */
    public void substituteBack(double[] x) {
        sweep(false, (finished, band) -> lower.addTransposedTile(finished, band, x, x), band -> finishBack(band, x));
    }

    /**
     * Finishes one band after another. Each then updates all those still to come, side by side, since no two updates
     * write to one band. The next band is finished in the same turn.
     */
    private void sweep(boolean forward, Update update, IntConsumer finish) {
        int bands = lower.bandCount();
        int step = forward ? 1 : -1;
        int first = forward ? 0 : bands - 1;
        finish.accept(first);
        for (int done = 1; done < bands; done++) {
            int finished = first + step * (done - 1);
            work.forEach(bands - done, ahead -> {
                update.apply(finished, finished + step * (ahead + 1));
                if (ahead == 0) {
                    finish.accept(finished + step);
                }
            });
        }
    }

    private void lowerPivots(int finished, int band) {
        int rows = lower.firstPlace(band);
        int columns = lower.firstPlace(finished);
        for (int at = lower.firstEntry(band, finished), end = lower.endEntry(band, finished); at < end; at++) {
            int entry = lower.entries[at];
            double weight = lower.weight(at);
            pivots[rows + (entry >>> ROW_SHIFT)] -= weight * weight * inversePivots[columns + (entry & COLUMN_MASK)];
        }
    }

    private void finishPivots(int band, double[] degrees) {
        int first = lower.firstPlace(band);
        for (int at = lower.firstEntry(band, band), end = lower.endEntry(band, band); at < end; at++) {
            int entry = lower.entries[at];
            double weight = lower.weight(at);
            pivots[first + (entry >>> ROW_SHIFT)] -=
                    weight * weight / safePivot(first + (entry & COLUMN_MASK), degrees);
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
            int column = first + (entry & COLUMN_MASK);
            x[first + (entry >>> ROW_SHIFT)] += lower.weight(at) * inversePivots[column] * x[column];
        }
        divideByPivots(first, lower.firstPlace(band + 1), x);
    }

    private void finishBack(int band, double[] x) {
        int first = lower.firstPlace(band);
        for (int at = lower.endEntry(band, band) - 1, end = lower.firstEntry(band, band); at >= end; at--) {
            int entry = lower.entries[at];
            int row = first + (entry >>> ROW_SHIFT);
            x[first + (entry & COLUMN_MASK)] += lower.weight(at) * inversePivots[row] * x[row];
        }
        divideByPivots(first, lower.firstPlace(band + 1), x);
    }

    private void divideByPivots(int from, int to, double[] x) {
        for (int place = from; place < to; place++) {
            x[place] *= inversePivots[place];
        }
    }
}
