package org.directedhierarchy.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Oracles;
import org.directedhierarchy.testing.ThinGraphs;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class SpectralEmbeddingTest {
    @Property(tries = 300, seed = "1")
    void itSpansTheSameSpaceAsDenseEjmls(
            @ForAll @IntRange(min = 2, max = 70) int nodeCount,
            @ForAll @IntRange(max = 200) int extraEdges,
            @ForAll @IntRange(min = 1, max = 5) int dimensions,
            @ForAll boolean weighted,
            @ForAll long seed) {
        Digraph plain = Graphs.connected(nodeCount, extraEdges, seed);
        assertMatchesDense(weighted ? Graphs.weighted(plain, 3, seed) : plain, Math.min(dimensions, nodeCount - 1));
    }

    @Test
    void aRepeatedEigenvalueGivesAllItsVectors() {
        assertMatchesDense(Graphs.ring(200), 4);
        assertMatchesDense(ThinGraphs.grid(12, 12, 1), 2);
        assertMatchesDense(Graphs.of(0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6), 5);
    }

    @Test
    void cuttingThroughARepeatedEigenvalueIsWarnedOf() {
        assertThat(embed(Graphs.ring(30), 1).warnings())
                .singleElement()
                .asString()
                .contains("not unique");
        assertThat(embed(Graphs.ring(30), 2).warnings()).isEmpty();
    }

    @Test
    void aLongPathIsEmbeddedAsACosine() {
        int n = 50_000;
        double[] coordinates = embed(Graphs.path(n), 1).coordinates()[0];
        double scale = Math.signum(coordinates[0]) * Math.sqrt(2.0 / n);
        assertThat(IntStream.range(0, n)
                        .filter(node ->
                                Math.abs(coordinates[node] - scale * Math.cos(Math.PI * (node + 0.5) / n)) > 1e-9))
                .isEmpty();
    }

    @Test
    void moreDimensionsThanTheGraphHasAreRefused() {
        assertThatThrownBy(() -> embed(Graphs.path(3), 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("3 nodes has at most 2");
    }

    /** The vectors are orthonormal, and each lies in dense EJML's eigenspace of its own eigenvalue. */
    private static void assertMatchesDense(Digraph graph, int dimensions) {
        Oracles.Spectrum dense = Oracles.spectrum(laplacian(graph));
        SpectralEmbedding result = embed(graph, dimensions);
        for (int dimension = 0; dimension < dimensions; dimension++) {
            double value = dense.values()[dimension + 1];
            double[] vector = result.coordinates()[dimension];
            assertThat(result.eigenvalues()[dimension]).isCloseTo(value, within(1e-9));
            double outside = IntStream.range(0, vector.length)
                    .filter(index -> Math.abs(dense.values()[index] - value) > 1e-6)
                    .mapToDouble(index -> Math.pow(dot(vector, dense.vectors()[index]), 2))
                    .sum();
            assertThat(Math.sqrt(outside)).isLessThan(1e-6);
            for (int other = 0; other <= dimension; other++) {
                assertThat(dot(vector, result.coordinates()[other]))
                        .isCloseTo(other == dimension ? 1 : 0, within(1e-9));
            }
        }
    }

    private static DMatrixRMaj laplacian(Digraph graph) {
        double[][] a = Graphs.matrix(graph);
        DMatrixRMaj laplacian = new DMatrixRMaj(a.length, a.length);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                laplacian.add(i, i, (a[i][j] + a[j][i]) / 2);
                laplacian.add(i, j, -(a[i][j] + a[j][i]) / 2);
            }
        }
        return laplacian;
    }

    private static double dot(double[] a, double[] b) {
        double[] products = new double[a.length];
        Arrays.setAll(products, at -> a[at] * b[at]);
        return Arrays.stream(products).sum();
    }

    private static SpectralEmbedding embed(Digraph graph, int dimensions) {
        SpectralEmbedding result = SpectralEmbedding.of(graph, dimensions, SolverOptions.DEFAULT, Work.sequential());
        assertThat(result.convergence().converged()).isTrue();
        return result;
    }
}
