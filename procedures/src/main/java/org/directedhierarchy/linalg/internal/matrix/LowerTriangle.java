package org.directedhierarchy.linalg.internal.matrix;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.directedhierarchy.work.Work;

/**
 * L, the part of A + Aᵀ below the diagonal, with one entry for each edge. A row or column is a place in some order of
 * the nodes.
 *
 * <p>The order is cut into bands, and the matrix into tiles, one for each two bands. A tile reads one band of a vector
 * and adds to another. So it stays within the processor's cache, has no rows whose ends would be mispredicted, and can
 * run beside tiles that add elsewhere. In a tile on the diagonal, all the entries of a node's row come before those of
 * its column, as substitution needs.
 */
public final class LowerTriangle {
    /** From the top, an entry packs its row within its band, its kind, and its column within its band. */
    static final int KIND_SHIFT = 15;

    static final int ROW_SHIFT = KIND_SHIFT + 2;
    static final int WIDEST_BAND = 1 << KIND_SHIFT;

    /** A one-way edge from the row to the column, or the other way. */
    static final int OUT = 0;

    static final int IN = 1;

    /** The two edges of a two-way pair, which hold the two parts of the pair's entry in a magnetic matrix. */
    static final int REAL_PART = 2;

    static final int IMAGINARY_PART = 3;

    private static final int DOUBLES_PER_CACHE_LINE = 8;

    // A line costs several times less to read in order than to miss at random.
    private static final int MOST_LINES_PREFETCHED_PER_ENTRY = 5;

    public final int[] entries;

    /** Empty without weights. */
    final double[] weights;

    private final int[] firstPlaces;
    private final int[] firstEntries;

    /** Never read. It keeps the compiler from dropping the reads of {@link #prefetch}. */
    long prefetched;

    /** Work on the tile between a band that is finished and one that is not. */
    @FunctionalInterface
    public interface TileTask {
        void run(int finishedBand, int band);
    }

    LowerTriangle(int[] firstPlaces, int[] firstEntries, int[] entries, double[] weights) {
        this.firstPlaces = firstPlaces;
        this.firstEntries = firstEntries;
        this.entries = entries;
        this.weights = weights;
    }

    /** For Λ, with the given node at each place. With weights, one edge of a two-way pair carries those of both. */
    public static LowerTriangle of(LaplacianMatrix matrix, int[] nodes, Work work) {
        LowerTriangle triangle = new TriangleAssembler(matrix, nodes, work).assemble();
        if (matrix.weighted) {
            TwoWayPairs.mark(triangle, 0, work);
        }
        return triangle;
    }

    /** For a magnetic matrix, with the nodes in their own order. */
    static LowerTriangle turned(LaplacianMatrix matrix, double turn, Work work) {
        int[] nodes = new int[matrix.nodeCount()];
        Arrays.setAll(nodes, node -> node);
        LowerTriangle triangle = new TriangleAssembler(matrix, nodes, work).assemble();
        TwoWayPairs.mark(triangle, turn, work);
        return triangle;
    }

    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        int entry = Integer.BYTES + (weighted ? Double.BYTES : 0);
        return entry * edgeCount + TriangleAssembler.tableBytes(nodeCount);
    }

    public static int row(int entry) {
        return entry >>> ROW_SHIFT;
    }

    public static int column(int entry) {
        return entry & (WIDEST_BAND - 1);
    }

    static int kind(int entry) {
        return (entry >>> KIND_SHIFT) & IMAGINARY_PART;
    }

    static int withKind(int entry, int kind) {
        return (entry & ~(IMAGINARY_PART << KIND_SHIFT)) | (kind << KIND_SHIFT);
    }

    /** Tiles are numbered along each band of rows in turn. */
    static int tile(int rowBand, int columnBand) {
        return rowBand * (rowBand + 1) / 2 + columnBand;
    }

    public int bandCount() {
        return firstPlaces.length - 1;
    }

    /** A band ends where the next begins. */
    public int firstPlace(int band) {
        return firstPlaces[band];
    }

    int width(int band) {
        return firstPlaces[band + 1] - firstPlaces[band];
    }

    public int firstEntry(int rowBand, int columnBand) {
        return firstEntries[tile(rowBand, columnBand)];
    }

    public int endEntry(int rowBand, int columnBand) {
        return firstEntries[tile(rowBand, columnBand) + 1];
    }

    public double weight(int entry) {
        return weights.length == 0 ? 1 : weights[entry];
    }

    /**
     * Takes the bands in the order of a substitution: from first to last for L, and back for Lᵀ. Each is begun, given its
     * tile with every band before it once that one is finished, and then finished. Threads follow close behind each
     * other, a band each.
     */
    public void sweep(Half half, IntConsumer begin, TileTask update, IntConsumer finish, Work work) {
        int last = bandCount() - 1;
        work.pipeline(bandCount(), (turn, awaitTurn) -> {
            int band = half == Half.LOWER ? turn : last - turn;
            begin.accept(band);
            for (int earlier = 0; earlier < turn; earlier++) {
                awaitTurn.accept(earlier);
                update.run(half == Half.LOWER ? earlier : last - earlier, band);
            }
            finish.accept(band);
        });
    }

    /** Reads a band in order, which the processor can foresee, before so many entries read it at random. */
    public void prefetch(double[] x, int from, int to, int entryCount) {
        if ((to - from) / (DOUBLES_PER_CACHE_LINE * MOST_LINES_PREFETCHED_PER_ENTRY) < entryCount) {
            long bits = 0;
            for (int at = from; at < to; at += DOUBLES_PER_CACHE_LINE) {
                bits ^= Double.doubleToRawLongBits(x[at]);
            }
            if (bits == 1) {
                prefetched++;
            }
        }
    }
}
