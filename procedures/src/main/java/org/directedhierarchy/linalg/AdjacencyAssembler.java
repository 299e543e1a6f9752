package org.directedhierarchy.linalg;

import static org.directedhierarchy.linalg.Adjacency.COLUMNS_PER_NODE;

import java.util.Arrays;
import java.util.Locale;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.ejml.data.DMatrixSparseCSC;

/** Builds an {@link Adjacency} in O(n + m): lists each edge at both ends, then sets the two-way pairs apart. */
final class AdjacencyAssembler {
    // Squares of weight ratios must stay far inside the range of a double.
    private static final double WIDEST_WEIGHT_RATIO = 1e60;

    private final Digraph graph;
    private final Work work;
    private final int[] columns;
    private final int[] neighbours;
    private final double[] weights;

    AdjacencyAssembler(Digraph graph, Work work) {
        this.graph = graph;
        this.work = work;
        columns = new int[Math.multiplyExact(COLUMNS_PER_NODE, graph.nodeCount()) + 1];
        neighbours = new int[Math.multiplyExact(2, graph.edgeCount())];
        weights = new double[graph.isWeighted() ? neighbours.length : 0];
    }

    Adjacency assemble() {
        double scale = weightScale();
        listEdges(layOutColumns(), scale);
        work.forRanges(graph.nodeCount(), (from, to) -> {
            for (int node = from; node < to; node++) {
                separatePairs(COLUMNS_PER_NODE * node);
            }
        });
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(graph.nodeCount(), 0, 0);
        matrix.numCols = columns.length - 1;
        matrix.col_idx = columns;
        matrix.nz_rows = neighbours;
        matrix.nz_values = weights;
        matrix.nz_length = neighbours.length;
        return new Adjacency(matrix, scale, work);
    }

    /** A power of two, so that dividing by it is exact. */
    private double weightScale() {
        if (weights.length == 0) {
            return 1;
        }
        double largest = 0;
        double smallest = Double.MAX_VALUE;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            largest = Math.max(largest, graph.weight(edge));
            smallest = Math.min(smallest, graph.weight(edge));
        }
        if (largest / smallest > WIDEST_WEIGHT_RATIO) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The weights run from %.3g to %.3g, and may span at most 60 orders of magnitude."
                            + " Set the negligible ones to 0, or use their logarithms.",
                    smallest,
                    largest));
        }
        return Math.scalb(1.0, Math.getExponent(largest));
    }

    /** Returns each node's first slot for edges in. */
    private int[] layOutColumns() {
        int[] nextIn = new int[graph.nodeCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            nextIn[graph.target(edge)]++;
        }
        for (int node = 0; node < nextIn.length; node++) {
            int column = COLUMNS_PER_NODE * node;
            int firstIn = columns[column] + graph.endEdge(node) - graph.firstEdge(node);
            columns[column + 1] = firstIn;
            Arrays.fill(columns, column + 2, column + COLUMNS_PER_NODE + 1, firstIn + nextIn[node]);
            nextIn[node] = firstIn;
        }
        return nextIn;
    }

    private void listEdges(int[] nextIn, double scale) {
        for (int node = 0; node < nextIn.length; node++) {
            work.checkpoint(node);
            int outSlot = columns[COLUMNS_PER_NODE * node];
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++, outSlot++) {
                int target = graph.target(edge);
                int inSlot = nextIn[target]++;
                neighbours[outSlot] = target;
                neighbours[inSlot] = node;
                if (weights.length > 0) {
                    weights[outSlot] = graph.weight(edge) / scale;
                    weights[inSlot] = weights[outSlot];
                }
            }
        }
    }

    private void separatePairs(int column) {
        int first = columns[column];
        int firstIn = columns[column + 1];
        int end = columns[column + 2];
        int pairCount = countCommon(first, firstIn, end);
        if (pairCount == 0) {
            return;
        }
        columns[column + 1] = firstIn - pairCount;
        columns[column + 2] = end - 2 * pairCount;
        columns[column + 3] = end - pairCount;
        int[] next = Arrays.copyOfRange(columns, column, column + COLUMNS_PER_NODE);
        int[] listed = Arrays.copyOfRange(neighbours, first, end);
        double[] listedWeights = weights.length > 0 ? Arrays.copyOfRange(weights, first, end) : weights;
        int outCount = firstIn - first;
        for (int index = 0; index < listed.length; index++) {
            boolean outward = index < outCount;
            boolean twoWay = outward
                    ? Arrays.binarySearch(listed, outCount, listed.length, listed[index]) >= 0
                    : Arrays.binarySearch(listed, 0, outCount, listed[index]) >= 0;
            int slot = next[(twoWay ? 2 : 0) + (outward ? 0 : 1)]++;
            neighbours[slot] = listed[index];
            if (weights.length > 0) {
                weights[slot] = listedWeights[index];
            }
        }
    }

    /** Merges two sorted runs by sign bits, since branches on random neighbours would be mispredicted. */
    private int countCommon(int first, int firstIn, int end) {
        int out = first;
        int in = firstIn;
        int steps = 0;
        while (out < firstIn && in < end) {
            int difference = neighbours[out] - neighbours[in];
            out += (difference - 1) >>> 31;
            in += (-difference - 1) >>> 31;
            steps++;
        }
        return (out - first) + (in - firstIn) - steps;
    }
}
