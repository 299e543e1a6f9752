package org.directedhierarchy.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Oracles;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kernel against a plain loop over the edges. */
class ProductsTest {
    private static final double G = 0.2;

    @ParameterizedTest
    @CsvSource({"10000, false", "10000, true", "270000, false"})
    void productsEqualTheirDefinitions(int nodeCount, boolean weighted) {
        Digraph plain = withTwoWayPairs(nodeCount);
        Digraph graph = weighted ? Graphs.weighted(plain, 1, 1) : plain;
        Work work = new Work(3, Supervisor.none());
        Laplacian laplacian = Laplacian.of(graph, work);

        double[] real = new SplittableRandom(1).doubles(nodeCount).toArray();
        double[] realProduct = new double[nodeCount];
        laplacian.multiply(real, realProduct, work);
        assertClose(realProduct, laplacian.weightScale(), Oracles.laplacianTimes(graph, real));

        double[] complex = new SplittableRandom(2).doubles(2L * nodeCount).toArray();
        double[] complexProduct = new double[2 * nodeCount];
        new MagneticMatrix(laplacian, G, work).multiply(complex, complexProduct, work);
        assertClose(complexProduct, laplacian.weightScale(), Oracles.magneticTimes(graph, G, complex));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theColumnsAddUpToTheProductAndNameTheirRows(boolean weighted) {
        Digraph plain = withTwoWayPairs(300);
        Digraph graph = weighted ? Graphs.weighted(plain, 1, 1) : plain;
        Work work = Work.sequential();
        Laplacian laplacian = Laplacian.of(graph, work);
        MagneticMatrix matrix = new MagneticMatrix(laplacian, G, work);
        double[] x = new SplittableRandom(2).doubles(2L * graph.nodeCount()).toArray();
        double[] product = new double[x.length];
        for (int node = 0; node < graph.nodeCount(); node++) {
            int column = node;
            List<Integer> rows = new ArrayList<>();
            matrix.addColumn(column, x[2 * column], x[2 * column + 1], product, rows::add, work);
            assertThat(rows)
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, graph.nodeCount())
                            .filter(row -> graph.findEdge(row, column) >= 0 || graph.findEdge(column, row) >= 0)
                            .boxed()
                            .toList());
        }
        assertClose(product, laplacian.weightScale(), Oracles.magneticTimes(graph, G, x));
    }

    private static Digraph withTwoWayPairs(int nodeCount) {
        SplittableRandom random = new SplittableRandom(1);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int node = 1; node < nodeCount; node++) {
            int earlier = random.nextInt(node);
            builder.add(node, earlier);
            builder.add(random.nextBoolean() ? earlier : random.nextInt(nodeCount), node);
            builder.add(random.nextInt(nodeCount), random.nextInt(nodeCount));
        }
        return builder.build(nodeCount, Work.sequential());
    }

    private static void assertClose(double[] actual, double scale, double[] expected) {
        assertThat(IntStream.range(0, expected.length)
                        .filter(at -> !(Math.abs(scale * actual[at] - expected[at]) < 1e-12)))
                .isEmpty();
    }
}
