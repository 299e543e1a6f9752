package org.directedhierarchy.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.linalg.internal.factor.IncompleteCholesky;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncompleteCholeskyTest {
    private static final double ROUNDING = 1e-10;

    /** The two smaller graphs are held by rows, and the largest by tiles. */
    @ParameterizedTest
    @ValueSource(ints = {30, 3_000, 40_000})
    void meetsItsEquationsEdgeByEdge(int nodeCount) {
        Digraph graph = Graphs.connected(nodeCount, 6 * nodeCount, 1);
        Work work = Work.sequential();
        IncompleteCholesky factor = IncompleteCholesky.of(new LaplacianMatrix(graph, work), work);
        int[] places = Order.places(factor.nodes);
        double[] b = new SplittableRandom(1).doubles(nodeCount).toArray();
        double[] forward = new double[nodeCount];
        double[] back = new double[nodeCount];
        double[] product = b.clone();

        factor.substituteForward((from, to) -> System.arraycopy(b, from, forward, from, to - from), forward);
        factor.substituteBack((from, to) -> System.arraycopy(b, from, back, from, to - from), back);
        factor.multiply(b, product);

        double[] forwardMiss = diagonalMiss(factor, forward, b);
        double[] backMiss = diagonalMiss(factor, back, b);
        double[] pivotMiss = factor.pivots.clone();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int row = Math.max(places[graph.source(edge)], places[graph.target(edge)]);
            int column = Math.min(places[graph.source(edge)], places[graph.target(edge)]);
            forwardMiss[row] -= forward[column];
            backMiss[column] -= back[row];
            product[row] -= b[column];
            product[column] -= b[row];
            pivotMiss[row] += 1 / factor.pivots[column] - 1;
            pivotMiss[column] -= 1;
        }
        for (double[] misses : new double[][] {forwardMiss, backMiss, product, pivotMiss}) {
            assertThat(IntStream.range(0, nodeCount).filter(place -> !(Math.abs(misses[place]) < ROUNDING)))
                    .isEmpty();
        }
    }

    private static double[] diagonalMiss(IncompleteCholesky factor, double[] x, double[] b) {
        return IntStream.range(0, x.length)
                .mapToDouble(place -> factor.pivots[place] * x[place] - b[place])
                .toArray();
    }
}
