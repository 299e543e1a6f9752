package org.directedhierarchy.linalg;

import static org.assertj.core.api.Assertions.assertThat;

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
