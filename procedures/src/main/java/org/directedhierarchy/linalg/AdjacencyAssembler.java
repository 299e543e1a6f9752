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
    // Each thread lists the edges out of its own share of the nodes, and needs a cursor of its own for every node.
    private static final int MOST_SHARES = 4;
    private static final int EDGES_PER_SHARE = 50_000;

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
        int shares = Math.min(Math.min(work.concurrency(), MOST_SHARES), 1 + graph.edgeCount() / EDGES_PER_SHARE);
        int[][] nextIn = new int[shares][graph.nodeCount()];
        work.forEach(
                shares, share -> countEdgesIn(firstNode(share, shares), firstNode(share + 1, shares), nextIn[share]));
        layOutColumns(nextIn);
        work.forEach(
                shares,
                share -> listEdges(firstNode(share, shares), firstNode(share + 1, shares), nextIn[share], scale));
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

    private int firstNode(int share, int shares) {
        return (int) ((long) graph.nodeCount() * share / shares);
    }

    private void countEdgesIn(int from, int to, int[] counts) {
        for (int edge = graph.firstEdge(from), end = graph.firstEdge(to); edge < end; edge++) {
            counts[graph.target(edge)]++;
        }
    }

    /** Turns each share's counts of edges in into its first slots for them. */
    private void layOutColumns(int[][] nextIn) {
        for (int node = 0; node < graph.nodeCount(); node++) {
            int column = COLUMNS_PER_NODE * node;
            int slot = columns[column] + graph.outDegree(node);
            columns[column + 1] = slot;
            for (int[] share : nextIn) {
                int count = share[node];
                share[node] = slot;
                slot += count;
            }
            Arrays.fill(columns, column + 2, column + COLUMNS_PER_NODE + 1, slot);
        }
    }

    private void listEdges(int from, int to, int[] nextIn, double scale) {
        for (int node = from; node < to; node++) {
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
