package org.directedhierarchy.linalg.internal.matrix;

import static org.directedhierarchy.linalg.internal.matrix.Adjacency.COLUMNS_PER_NODE;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Shares;
import org.directedhierarchy.work.Work;
import org.ejml.data.DMatrixSparseCSC;

/** Builds an {@link Adjacency} in O(n + m): lists each edge at both ends, then sets the two-way pairs apart. */
final class AdjacencyAssembler {
    private final Digraph graph;
    private final Work work;
    private final int[] columns;
    private final int[] neighbours;
    private final double[] weights;

    AdjacencyAssembler(Digraph graph, Work work) {
        this.graph = graph;
        this.work = work;
        columns = new int[COLUMNS_PER_NODE * graph.nodeCount() + 1];
        neighbours = new int[2 * graph.edgeCount()];
        weights = new double[graph.isWeighted() ? neighbours.length : 0];
    }

    /** The weights are divided by the scale. */
    Adjacency assemble(double scale) {
        int shares = Shares.count(graph, work);
        int[][] nextIn = Shares.countEdgesIn(graph, shares, work);
        layOutColumns(nextIn);
        work.forEach(
                shares,
                share -> listEdges(
                        Shares.firstNode(graph, share, shares),
                        Shares.firstNode(graph, share + 1, shares),
                        nextIn[share],
                        scale));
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
        return new Adjacency(matrix);
    }

    /** Turns each share's counts of edges in into its first slots for them. */
    private void layOutColumns(int[][] nextIn) {
        for (int node = 0; node < graph.nodeCount(); node++) {
            int column = COLUMNS_PER_NODE * node;
            columns[column + 1] = columns[column] + graph.outDegree(node);
            int end = Shares.layOut(nextIn, node, columns[column + 1]);
            Arrays.fill(columns, column + 2, column + COLUMNS_PER_NODE + 1, end);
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
