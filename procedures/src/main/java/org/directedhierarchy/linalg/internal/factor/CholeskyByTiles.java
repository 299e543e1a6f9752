package org.directedhierarchy.linalg.internal.factor;

import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.column;
import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.row;

import org.directedhierarchy.linalg.internal.matrix.Half;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.matrix.LowerTriangle;
import org.directedhierarchy.linalg.internal.matrix.RealTiles;
import org.directedhierarchy.work.Work;

/** The factor of any graph, on a {@link LowerTriangle}, whose tiles stay within the cache and share out among threads. */
final class CholeskyByTiles extends IncompleteCholesky {
    private final LowerTriangle lower;
    private final RealTiles tiles;
    private final Work work;

    CholeskyByTiles(LaplacianMatrix matrix, Work work) {
        super(matrix);
        this.work = work;
        lower = LowerTriangle.of(matrix, nodes, work);
        tiles = new RealTiles(lower);
        double[] degrees = pivots.clone();
        lower.sweep(Half.LOWER, band -> {}, this::lowerPivots, band -> finishPivots(band, degrees), work);
    }

    @Override
    public void substituteForward(Work.RangeTask fill, double[] x) {
        tiles.substitute(Half.LOWER, inversePivots, fill, x, work);
    }

    @Override
    public void substituteBack(Work.RangeTask fill, double[] x) {
        tiles.substitute(Half.UPPER, inversePivots, fill, x, work);
    }

    @Override
    public void multiply(double[] x, double[] product) {
        tiles.multiply(x, product, work);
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
            int column = first + column(entry);
            pivots[first + row(entry)] -= weight * weight / safePivot(pivots[column], degrees[column]);
        }
        for (int place = first; place < lower.firstPlace(band + 1); place++) {
            pivots[place] = safePivot(pivots[place], degrees[place]);
            inversePivots[place] = 1 / pivots[place];
        }
    }
}
