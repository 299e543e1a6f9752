package org.directedhierarchy.linalg.internal.factor;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.work.Work;

/**
 * The factor of a graph without weights whose vectors fit the processor's cache. A row keeps its own value in a register,
 * which is up to three times as fast as a tile. A pass takes a millisecond or so, on one thread.
 */
final class CholeskyByRows extends IncompleteCholesky {
    private static final int MOST_NODES = 1 << 15;
    private static final int MOST_EDGES = 1 << 20;

    /** A row's columns run from its entry here up to the next. */
    private final int[] firstEntries;

    private final int[] columns;

    CholeskyByRows(LaplacianMatrix matrix) {
        super(matrix);
        firstEntries = new int[nodes.length + 1];
        columns = new int[matrix.edgeCount()];
        assemble(matrix.graph);
        for (int row = 0; row < nodes.length; row++) {
            pivots[row] = safePivot(pivots[row] - gather(row, inversePivots), pivots[row]);
            inversePivots[row] = 1 / pivots[row];
        }
    }

    static boolean suits(LaplacianMatrix matrix) {
        return !matrix.weighted && matrix.nodeCount() <= MOST_NODES && matrix.edgeCount() <= MOST_EDGES;
    }

    @Override
    public void substituteForward(Work.RangeTask fill, double[] x) {
        fill.run(0, x.length);
        for (int row = 0; row < x.length; row++) {
            x[row] = (x[row] + gather(row, x)) * inversePivots[row];
        }
    }

    @Override
    public void substituteBack(Work.RangeTask fill, double[] x) {
        fill.run(0, x.length);
        for (int row = x.length - 1; row >= 0; row--) {
            x[row] *= inversePivots[row];
            scatter(row, x[row], x);
        }
    }

    @Override
    public void multiply(double[] x, double[] product) {
        for (int row = 0; row < x.length; row++) {
            product[row] = gather(row, x);
            scatter(row, x[row], product);
        }
    }

    /** A counting sort of the edges by their later end. */
    private void assemble(Digraph graph) {
        int[] places = Order.places(nodes);
        for (int node = 0; node < places.length; node++) {
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                firstEntries[Math.max(places[node], places[graph.target(edge)]) + 1]++;
            }
        }
        for (int row = 0; row < places.length; row++) {
            firstEntries[row + 1] += firstEntries[row];
        }
        int[] next = Arrays.copyOf(firstEntries, places.length);
        for (int node = 0; node < places.length; node++) {
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                int other = places[graph.target(edge)];
                columns[next[Math.max(places[node], other)]++] = Math.min(places[node], other);
            }
        }
    }

    // Most rows are so short that entering a counted loop would cost more than its turns.
    private double gather(int row, double[] x) {
        int at = firstEntries[row];
        int end = firstEntries[row + 1];
        double sum = 0;
        for (; end - at >= 4; at += 4) {
            sum += (x[columns[at]] + x[columns[at + 1]]) + (x[columns[at + 2]] + x[columns[at + 3]]);
        }
        while (end - at > 0) {
            sum += x[columns[at++]];
        }
        return sum;
    }

    private void scatter(int row, double value, double[] sums) {
        int at = firstEntries[row];
        int end = firstEntries[row + 1];
        for (; end - at >= 4; at += 4) {
            sums[columns[at]] += value;
            sums[columns[at + 1]] += value;
            sums[columns[at + 2]] += value;
            sums[columns[at + 3]] += value;
        }
        while (end - at > 0) {
            sums[columns[at++]] += value;
        }
    }
}
