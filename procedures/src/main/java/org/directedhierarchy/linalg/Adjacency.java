package org.directedhierarchy.linalg;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;
import org.ejml.data.DMatrixSparseCSC;

/**
 * A + Aᵀ with the directions kept: every edge has a slot at each of its ends.
 *
 * <p>It is one EJML matrix with four columns per node: the one-way edges out, the one-way edges in, and then the
 * outward and the inward halves of its two-way pairs, in the same order. A node's slots are thus contiguous, and all
 * one-way slots of a column turn by the same angle, so every Laplacian of the graph shares this matrix. Without weights
 * only the pattern is stored.
 */
final class Adjacency {
    static final int COLUMNS_PER_NODE = 4;

    final int nodeCount;
    final int[] columns;
    final int[] neighbours;
    /** Empty without weights. Otherwise divided by {@link #weightScale}, so that no sum overflows. */
    final double[] weights;

    final boolean weighted;
    final double weightScale;
    /** Weighted in-degree plus out-degree. */
    final double[] degrees;

    Adjacency(DMatrixSparseCSC matrix, double weightScale, Work work) {
        this.nodeCount = matrix.numRows;
        this.columns = matrix.col_idx;
        this.neighbours = matrix.nz_rows;
        this.weights = matrix.nz_values;
        this.weighted = weights.length > 0;
        this.weightScale = weightScale;
        this.degrees = new double[nodeCount];
        work.forRanges(nodeCount, this::sumDegrees);
    }

    static Adjacency of(Digraph graph, Work work) {
        return new AdjacencyAssembler(graph, work).assemble();
    }

    static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return 24 * nodeCount + (weighted ? 24 : 8) * edgeCount;
    }

    int slotCount() {
        return neighbours.length;
    }

    int first(int node) {
        return columns[COLUMNS_PER_NODE * node];
    }

    int firstIn(int node) {
        return columns[COLUMNS_PER_NODE * node + 1];
    }

    int firstPairOut(int node) {
        return columns[COLUMNS_PER_NODE * node + 2];
    }

    int firstPairIn(int node) {
        return columns[COLUMNS_PER_NODE * node + 3];
    }

    int end(int node) {
        return columns[COLUMNS_PER_NODE * node + 4];
    }

    double weight(int slot) {
        return weighted ? weights[slot] : 1;
    }

    /** A_ij + A_ji, for a slot that is not the inward half of a two-way pair. */
    double pairWeight(int node, int slot) {
        return weight(slot) + (slot < firstPairOut(node) ? 0 : weight(slot + firstPairIn(node) - firstPairOut(node)));
    }

    /** α = (A_ij − A_ji) / (A_ij + A_ji): how far the neighbour in a slot would like to be ahead of the node. */
    double lead(int node, int slot) {
        if (slot < firstPairOut(node)) {
            return slot < firstIn(node) ? 1 : -1;
        }
        int pairCount = firstPairIn(node) - firstPairOut(node);
        int outward = slot < firstPairIn(node) ? slot : slot - pairCount;
        return (weight(outward) - weight(outward + pairCount)) / (weight(outward) + weight(outward + pairCount));
    }

    /** Σ_j (A_ij + A_ji) x_j. */
    double neighbourSum(int node, double[] x) {
        double sum = 0;
        for (int slot = first(node), end = end(node); slot < end; slot++) {
            sum += weight(slot) * x[neighbours[slot]];
        }
        return sum;
    }

    private void sumDegrees(int from, int to) {
        for (int node = from; node < to; node++) {
            double degree = weighted ? 0 : end(node) - first(node);
            for (int slot = first(node); weighted && slot < end(node); slot++) {
                degree += weights[slot];
            }
            degrees[node] = degree;
        }
    }
}
