package org.directedhierarchy.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kernel against a plain loop over the edges. */
class ProductsTest {
    private static final double G = 0.2;

    @ParameterizedTest
    @CsvSource({"10000, false, false", "10000, true, false", "270000, false, true"})
    void productsEqualTheirDefinitions(int nodeCount, boolean weighted, boolean tiled) {
        Digraph plain = withTwoWayPairs(nodeCount);
        Digraph graph = weighted ? Graphs.weighted(plain, 1, 1) : plain;
        Work work = new Work(3, Supervisor.none());
        Laplacian laplacian = Laplacian.of(graph, work);
        assertThat(laplacian.tiles != null).isEqualTo(tiled);

        double[] real = new SplittableRandom(1).doubles(nodeCount).toArray();
        double[] realProduct = new double[nodeCount];
        laplacian.multiply(real, realProduct, work);
        assertClose(realProduct, laplacian.weightScale(), laplacianTimes(graph, real));

        double[] complex = new SplittableRandom(2).doubles(2L * nodeCount).toArray();
        double[] complexProduct = new double[2 * nodeCount];
        new MagneticMatrix(laplacian, G, work).multiply(complex, complexProduct, work);
        assertClose(complexProduct, laplacian.weightScale(), magneticTimes(graph, complex));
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

    private static double[] laplacianTimes(Digraph graph, double[] x) {
        double[] product = new double[x.length];
        for (int i = 0; i < graph.nodeCount(); i++) {
            for (int edge = graph.firstEdge(i); edge < graph.endEdge(i); edge++) {
                int j = graph.target(edge);
                product[i] += graph.weight(edge) * (x[i] - x[j]);
                product[j] += graph.weight(edge) * (x[j] - x[i]);
            }
        }
        return product;
    }

    private static double[] magneticTimes(Digraph graph, double[] x) {
        double[] product = new double[x.length];
        for (int i = 0; i < graph.nodeCount(); i++) {
            for (int edge = graph.firstEdge(i); edge < graph.endEdge(i); edge++) {
                int j = graph.target(edge);
                double out = graph.weight(edge);
                double back = graph.findEdge(j, i) < 0 ? 0 : graph.weight(graph.findEdge(j, i));
                double angle = -2 * Math.PI * G * (out - back) / (out + back);
                addTurned(product, i, out, angle, x, j);
                addTurned(product, j, out, -angle, x, i);
            }
        }
        return product;
    }

    private static void addTurned(double[] product, int row, double weight, double angle, double[] x, int column) {
        product[2 * row] += weight * (Math.cos(angle) * x[2 * column] - Math.sin(angle) * x[2 * column + 1]);
        product[2 * row + 1] += weight * (Math.cos(angle) * x[2 * column + 1] + Math.sin(angle) * x[2 * column]);
    }

    private static void assertClose(double[] actual, double scale, double[] expected) {
        assertThat(IntStream.range(0, expected.length)
                        .filter(at -> !(Math.abs(scale * actual[at] - expected[at]) < 1e-12)))
                .isEmpty();
    }
}
