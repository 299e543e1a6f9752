package org.directedhierarchy.linalg.internal.matrix;

import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** The Hermitian matrix with entries (A_ij + A_ji) · exp(−2πi·g·α_ij), which is 2H, on a Laplacian's storage. */
public final class MagneticProduct {
    public final LaplacianMatrix laplacian;
    /** 2πg. */
    public final double turn;

    public final Adjacency adjacency;

    private final @Nullable TiledPattern tiles;
    private final double cos;
    private final double sin;
    // With weights each two-way pair has an angle of its own, so its whole entry is stored.
    private final int[] firstPair;
    private final double[] pairEntries;

    public MagneticProduct(LaplacianMatrix laplacian, double g, Work work) {
        this.laplacian = laplacian;
        adjacency = laplacian.adjacency(work);
        tiles = laplacian.tiles(work);
        turn = 2 * Math.PI * g;
        cos = Math.cos(turn);
        sin = Math.sin(turn);
        firstPair = new int[adjacency.weighted ? adjacency.nodeCount + 1 : 1];
        for (int node = 0; node < firstPair.length - 1; node++) {
            firstPair[node + 1] = firstPair[node] + adjacency.end(node) - adjacency.firstPairIn(node);
        }
        pairEntries = new double[2 * firstPair[firstPair.length - 1]];
        work.forRanges(firstPair.length - 1, this::fillPairEntries);
    }

    /** The most that it needs, which is when every edge has a reverse. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return weighted ? Integer.BYTES * nodeCount + ComplexArrays.ENTRY_BYTES * edgeCount : 0;
    }

    /** Sets the product with x. Vectors are laid out as in {@link ComplexArrays}. */
    public void multiply(double[] x, double[] product, Work work) {
        if (tiles != null) {
            tiles.multiplyTurned(cos, sin, x, product, work);
        } else if (adjacency.weighted) {
            work.forRanges(adjacency.nodeCount, (from, to) -> multiplyWeighted(x, product, from, to));
        } else {
            work.forRanges(adjacency.nodeCount, (from, to) -> multiplyPattern(x, product, from, to));
        }
    }

    private void multiplyPattern(double[] x, double[] product, int from, int to) {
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

    private void multiplyWeighted(double[] x, double[] product, int from, int to) {
        int[] neighbours = adjacency.neighbours;
        double[] weights = adjacency.weights;
        for (int node = from; node < to; node++) {
            int slot = adjacency.first(node);
            double outRe = 0;
            double outIm = 0;
            for (int end = adjacency.firstIn(node); slot < end; slot++) {
                int at = 2 * neighbours[slot];
                outRe += weights[slot] * x[at];
                outIm += weights[slot] * x[at + 1];
            }
            double inRe = 0;
            double inIm = 0;
            for (int end = adjacency.firstPairOut(node); slot < end; slot++) {
                int at = 2 * neighbours[slot];
                inRe += weights[slot] * x[at];
                inIm += weights[slot] * x[at + 1];
            }
            double re = cos * (outRe + inRe) + sin * (outIm - inIm);
            double im = cos * (outIm + inIm) - sin * (outRe - inRe);
            for (int pair = firstPair[node]; pair < firstPair[node + 1]; pair++, slot++) {
                int at = 2 * neighbours[slot];
                re += pairEntries[2 * pair] * x[at] - pairEntries[2 * pair + 1] * x[at + 1];
                im += pairEntries[2 * pair] * x[at + 1] + pairEntries[2 * pair + 1] * x[at];
            }
            product[2 * node] = re;
            product[2 * node + 1] = im;
        }
    }

    private void fillPairEntries(int from, int to) {
        for (int node = from; node < to; node++) {
            int pairCount = firstPair[node + 1] - firstPair[node];
            int slot = adjacency.firstPairOut(node);
            for (int pair = firstPair[node]; pair < firstPair[node + 1]; pair++, slot++) {
                double weight = adjacency.weights[slot] + adjacency.weights[slot + pairCount];
                double angle = -turn * adjacency.lead(node, slot);
                pairEntries[2 * pair] = weight * Math.cos(angle);
                pairEntries[2 * pair + 1] = weight * Math.sin(angle);
            }
        }
    }
}
