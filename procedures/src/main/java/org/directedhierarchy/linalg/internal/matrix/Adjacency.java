package org.directedhierarchy.linalg.internal.matrix;

import org.ejml.data.DMatrixSparseCSC;

/**
 * A + Aᵀ with the directions kept: every edge has a slot at each of its ends.
 *
 * <p>It is one EJML matrix with four columns per node: the one-way edges out, the one-way edges in, and then the
 * outward and the inward halves of its two-way pairs, in the same order. A node's slots are thus contiguous, and all
 * one-way slots of a column turn by the same angle, so every Laplacian of the graph shares this matrix. Without weights
 * only the pattern is stored.
 */
public final class Adjacency {
    static final int COLUMNS_PER_NODE = 4;

    public final int nodeCount;
    public final int[] neighbours;
    /** Empty without weights. Otherwise divided by the weight scale, so that no sum overflows. */
    public final double[] weights;

    public final boolean weighted;

    private final DMatrixSparseCSC matrix;

    Adjacency(DMatrixSparseCSC matrix) {
        this.matrix = matrix;
        this.nodeCount = matrix.numRows;
        this.neighbours = matrix.nz_rows;
        this.weights = matrix.nz_values;
        this.weighted = weights.length > 0;
    }

    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        long columnStarts = (long) COLUMNS_PER_NODE * Integer.BYTES * nodeCount;
        int slot = Integer.BYTES + (weighted ? Double.BYTES : 0);
        return columnStarts + 2 * edgeCount * slot;
    }

    public int slotCount() {
        return matrix.nz_length;
    }

    public int first(int node) {
        return matrix.col_idx[COLUMNS_PER_NODE * node];
    }

    public int firstIn(int node) {
        return matrix.col_idx[COLUMNS_PER_NODE * node + 1];
    }

    public int firstPairOut(int node) {
        return matrix.col_idx[COLUMNS_PER_NODE * node + 2];
    }

    public int firstPairIn(int node) {
        return matrix.col_idx[COLUMNS_PER_NODE * node + 3];
    }

    public int end(int node) {
        return matrix.col_idx[COLUMNS_PER_NODE * node + 4];
    }

    public double weight(int slot) {
        return weighted ? weights[slot] : 1;
    }

    /** A_ij + A_ji, for a slot that is not the inward half of a two-way pair. */
    public double pairWeight(int node, int slot) {
        return weight(slot) + (slot < firstPairOut(node) ? 0 : weight(slot + firstPairIn(node) - firstPairOut(node)));
    }

    /** α = (A_ij − A_ji) / (A_ij + A_ji): how far the neighbour in a slot would like to be ahead of the node. */
    public double lead(int node, int slot) {
        if (slot < firstPairOut(node)) {
            return slot < firstIn(node) ? 1 : -1;
        }
        int pairCount = firstPairIn(node) - firstPairOut(node);
        int outward = slot < firstPairIn(node) ? slot : slot - pairCount;
        return (weight(outward) - weight(outward + pairCount)) / (weight(outward) + weight(outward + pairCount));
    }

    /** Sets sums = (A + Aᵀ)·x for a range of nodes. */
    public void sumNeighbours(double[] x, double[] sums, int from, int to) {
        if (weighted) {
            sumWeighted(x, sums, from, to);
        } else {
            sumPattern(x, sums, from, to);
        }
    }

    // A mesh's rows are so short that entering a loop costs more than its turns. Four entries a turn need few of those.
    private void sumPattern(double[] x, double[] sums, int from, int to) {
        int slot = first(from);
        for (int node = from; node < to; node++) {
            int end = end(node);
            double sum = 0;
            while (end - slot >= 4) {
                sum += (x[neighbours[slot]] + x[neighbours[slot + 1]])
                        + (x[neighbours[slot + 2]] + x[neighbours[slot + 3]]);
                slot += 4;
            }
            while (end - slot > 0) {
                sum += x[neighbours[slot++]];
            }
            sums[node] = sum;
        }
    }

    private void sumWeighted(double[] x, double[] sums, int from, int to) {
        int slot = first(from);
        for (int node = from; node < to; node++) {
            double sum = 0;
            for (int end = end(node); end - slot > 0; slot++) {
                sum += weights[slot] * x[neighbours[slot]];
            }
            sums[node] = sum;
        }
    }

    /** Sets each node's weighted in-degree plus out-degree, for a matrix with weights. */
    void sumWeights(double[] degrees, int from, int to) {
        for (int node = from; node < to; node++) {
            double degree = 0;
            for (int slot = first(node), end = end(node); slot < end; slot++) {
                degree += weights[slot];
            }
            degrees[node] = degree;
        }
    }
}
