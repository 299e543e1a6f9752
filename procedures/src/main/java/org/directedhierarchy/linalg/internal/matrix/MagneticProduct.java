package org.directedhierarchy.linalg.internal.matrix;

import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.column;
import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.kind;
import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.row;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.directedhierarchy.work.Work;

/**
 * The Hermitian matrix with entries (A_ij + A_ji) · exp(−2πi·g·α_ij), which is 2H, held as L + Lᴴ for a {@link
 * LowerTriangle} L. EJML has no complex sparse matrix. Vectors are laid out as in {@link ComplexArrays}.
 */
public final class MagneticProduct {
    // A row turns its sum once, and not each entry. That pays while the vector fits the cache and the rows are long.
    private static final int MOST_NODES_BY_ROWS = 1 << 15;
    // Up to here the gain pays for assembling the rows only in a solver that takes many products.
    private static final int MOST_NODES_BY_ROWS_IN_A_SOLVER = 1 << 18;
    private static final int PRODUCTS_OF_A_SOLVER = 4;
    private static final int FEWEST_EDGES_PER_NODE_BY_ROWS = 4;

    public final LaplacianMatrix laplacian;

    /** 2πg. */
    public final double turn;

    public final ComplexTiles tiles;

    private final LowerTriangle lower;
    private int productCount;

    public MagneticProduct(LaplacianMatrix laplacian, double g, Work work) {
        this.laplacian = laplacian;
        turn = 2 * Math.PI * g;
        lower = laplacian.turnedTriangle(turn, work);
        tiles = new ComplexTiles(lower, turn);
    }

    /** Without weights the triangle does not depend on g, and belongs to the Laplacian. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return ComplexTiles.bytes(nodeCount) + (weighted ? LowerTriangle.bytes(nodeCount, edgeCount, true) : 0);
    }

    /** Sets product = (L + Lᴴ)·x. */
    public void multiply(double[] x, double[] product, Work work) {
        productCount++;
        if (rowsAreFaster()) {
            Adjacency rows = laplacian.adjacency(work);
            work.forRanges(rows.nodeCount, (from, to) -> multiplyByRows(rows, x, product, from, to));
        } else {
            tiles.multiply(x, product, work);
        }
    }

    /** Adds re + i·im times a node's column to a product, and names each row that changes. */
    public void addColumn(int node, double re, double im, double[] product, IntConsumer changed, Work work) {
        Adjacency rows = laplacian.adjacency(work);
        double lead = Double.NaN;
        double turnedRe = 0;
        double turnedIm = 0;
        for (int slot = rows.first(node), end = rows.firstPairIn(node); slot < end; slot++) {
            if (rows.lead(node, slot) != lead) {
                lead = rows.lead(node, slot);
                double cos = Math.cos(turn * lead);
                double sin = Math.sin(turn * lead);
                turnedRe = cos * re - sin * im;
                turnedIm = cos * im + sin * re;
            }
            int other = rows.neighbours[slot];
            product[2 * other] += rows.pairWeight(node, slot) * turnedRe;
            product[2 * other + 1] += rows.pairWeight(node, slot) * turnedIm;
            changed.accept(other);
        }
    }

    /** How many one-way edges have sin(θ_target − θ_source) below −margin, for z = e^{iθ}. */
    public int countOneWayBehind(double[] z, double margin, Work work) {
        int[] counts = new int[lower.bandCount()];
        work.forEach(counts.length, band -> {
            for (int other = 0; other <= band; other++) {
                counts[band] += countBehind(band, other, z, margin);
            }
        });
        return Arrays.stream(counts).sum();
    }

    private boolean rowsAreFaster() {
        return !laplacian.weighted
                && laplacian.nodeCount()
                        <= (productCount < PRODUCTS_OF_A_SOLVER ? MOST_NODES_BY_ROWS : MOST_NODES_BY_ROWS_IN_A_SOLVER)
                && laplacian.edgeCount() >= FEWEST_EDGES_PER_NODE_BY_ROWS * laplacian.nodeCount();
    }

    private void multiplyByRows(Adjacency adjacency, double[] x, double[] product, int from, int to) {
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        int[] neighbours = adjacency.neighbours;
        for (int node = from; node < to; node++) {
            int slot = adjacency.first(node);
            double outRe = 0;
            double outIm = 0;
            for (int end = adjacency.firstIn(node); slot < end; slot++) {
                int at = 2 * neighbours[slot];
                outRe += x[at];
                outIm += x[at + 1];
            }
            double inRe = 0;
            double inIm = 0;
            for (int end = adjacency.firstPairOut(node); slot < end; slot++) {
                int at = 2 * neighbours[slot];
                inRe += x[at];
                inIm += x[at + 1];
            }
            double re = cos * (outRe + inRe) + sin * (outIm - inIm);
            double im = cos * (outIm + inIm) - sin * (outRe - inRe);
            for (int end = adjacency.firstPairIn(node); slot < end; slot++) {
                int at = 2 * neighbours[slot];
                re += 2 * x[at];
                im += 2 * x[at + 1];
            }
            product[2 * node] = re;
            product[2 * node + 1] = im;
        }
    }

    private int countBehind(int rowBand, int columnBand, double[] z, double margin) {
        // By kind, and counted by a sign bit, since branches on random edges would be mispredicted.
        double[] directions = {1, -1, 0, 0};
        int rows = lower.firstPlace(rowBand);
        int columns = lower.firstPlace(columnBand);
        int first = lower.firstEntry(rowBand, columnBand);
        int end = lower.endEntry(rowBand, columnBand);
        lower.prefetch(z, 2 * columns, 2 * lower.firstPlace(columnBand + 1), end - first);
        int count = 0;
        for (int at = first; at < end; at++) {
            int entry = lower.entries[at];
            int near = 2 * (rows + row(entry));
            int far = 2 * (columns + column(entry));
            double sine = directions[kind(entry)] * (z[near] * z[far + 1] - z[near + 1] * z[far]);
            count += (int) (Double.doubleToRawLongBits(sine + margin) >>> (Long.SIZE - 1));
        }
        return count;
    }
}
