package org.directedhierarchy.linalg.internal.matrix;

import java.util.Arrays;
import org.directedhierarchy.work.Work;

/**
 * L, the part of A + Aᵀ below the diagonal, with the nodes in {@link DegreeOrder}: one entry for each edge.
 *
 * <p>The order is cut into bands that have about as many edges each, and the matrix into tiles, one for each two bands.
 * A tile reads one band of a vector and writes another, so it stays within the processor's cache, has no rows whose
 * ends would be mispredicted, and can run beside tiles that write elsewhere. In a tile on the diagonal, all the entries
 * of a node's row come before those of its column, as substitution needs.
 */
public final class LowerTriangle {
    /** An entry packs its row within its band above its column within its band. */
    public static final int ROW_SHIFT = 16;

    public static final int COLUMN_MASK = (1 << ROW_SHIFT) - 1;

    /** The node at each place in the order. */
    public final int[] nodes;

    public final int[] entries;

    private final double[] weights;
    private final int[] firstPlaces;
    private final int[] firstEntries;

    LowerTriangle(int[] nodes, int[] firstPlaces, int[] firstEntries, int[] entries, double[] weights) {
        this.nodes = nodes;
        this.firstPlaces = firstPlaces;
        this.firstEntries = firstEntries;
        this.entries = entries;
        this.weights = weights;
    }

    public static LowerTriangle of(LaplacianMatrix matrix, Work work) {
        return new TriangleAssembler(matrix, work).assemble();
    }

    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        int entry = Integer.BYTES + (weighted ? Double.BYTES : 0);
        return Integer.BYTES * nodeCount + entry * edgeCount + TriangleAssembler.tableBytes(nodeCount);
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

    public int firstEntry(int rowBand, int columnBand) {
        return firstEntries[tile(rowBand, columnBand)];
    }

    public int endEntry(int rowBand, int columnBand) {
        return firstEntries[tile(rowBand, columnBand) + 1];
    }

    public double weight(int entry) {
        return weights.length == 0 ? 1 : weights[entry];
    }

    /** Sets product = (L + Lᵀ)·x. */
    public void multiply(double[] x, double[] product, Work work) {
        work.forEach(bandCount(), band -> {
            Arrays.fill(product, firstPlaces[band], firstPlaces[band + 1], 0);
            for (int other = 0; other <= band; other++) {
                addTile(band, other, x, product);
            }
            for (int other = band; other < bandCount(); other++) {
                addTransposedTile(other, band, x, product);
            }
        });
    }

    /** Adds a tile's share of L·x to the band of its rows. */
    public void addTile(int rowBand, int columnBand, double[] x, double[] sums) {
        int rows = firstPlaces[rowBand];
        int columns = firstPlaces[columnBand];
        for (int at = firstEntry(rowBand, columnBand), end = endEntry(rowBand, columnBand); at < end; at++) {
            int entry = entries[at];
            sums[rows + (entry >>> ROW_SHIFT)] += weight(at) * x[columns + (entry & COLUMN_MASK)];
        }
    }

    /** Adds a tile's share of Lᵀ·x to the band of its columns. */
    public void addTransposedTile(int rowBand, int columnBand, double[] x, double[] sums) {
        int rows = firstPlaces[rowBand];
        int columns = firstPlaces[columnBand];
        for (int at = firstEntry(rowBand, columnBand), end = endEntry(rowBand, columnBand); at < end; at++) {
            int entry = entries[at];
            sums[columns + (entry & COLUMN_MASK)] += weight(at) * x[rows + (entry >>> ROW_SHIFT)];
        }
    }
}
