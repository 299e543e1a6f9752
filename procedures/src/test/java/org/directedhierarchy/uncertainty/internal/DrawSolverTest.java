package org.directedhierarchy.uncertainty.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.linalg.internal.solve.BlockGradients;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;

class DrawSolverTest {

    private final Work work = Work.sequential();

    /** The loads BᵀW^½q have Λ for their covariance. */
    @Property(tries = 5, seed = "1")
    void edgeErrorsHaveTheLaplacianAsTheirCovariance(@ForAll long seed, @ForAll boolean weighted) {
        Digraph plain = Graphs.connected(6, 14, seed);
        LaplacianMatrix matrix = new LaplacianMatrix(weighted ? Graphs.weighted(plain, 1, seed) : plain, work);
        SplittableRandom random = new SplittableRandom(seed);
        double[] loads = new double[6];
        double[] withFirst = new double[6];
        int draws = 80_000;
        for (int draw = 0; draw < draws; draw++) {
            EdgeErrors.draw(matrix, random, loads, work);
            Arrays.setAll(withFirst, node -> withFirst[node] + loads[0] * loads[node] / draws);
        }
        double[] firstColumn = new double[6];
        matrix.multiply(new double[] {1, 0, 0, 0, 0, 0}, firstColumn, work);

        assertThat(withFirst).containsExactly(firstColumn, within(0.03 * matrix.degrees[0]));
    }

    /** Two halves sway against each other across their one edge, which no residual of a single node shows. */
    @Property(tries = 12, seed = "2")
    void laterBlocksAreAsGoodAsFullSolves(@ForAll long seed, @ForAll boolean weighted, @ForAll boolean halved) {
        int[] ends = new SplittableRandom(seed).ints(24_000, 0, 400).toArray();
        Arrays.setAll(ends, index -> ends[index] + (halved && index > 12_000 ? 400 : 0));
        Digraph graph = weighted ? Graphs.weighted(Graphs.of(ends), 2, seed) : Graphs.of(ends);
        LaplacianMatrix matrix = new LaplacianMatrix(graph, work);
        double[] shares = LevelCovariance.degreeShares(matrix);
        double[][] loads = new double[BlockGradients.WIDTH][shares.length];
        SplittableRandom random = new SplittableRandom(seed);

        try (DrawSolver solver = new DrawSolver(matrix, shares, 1_000, work);
                LaplacianSolver full = LaplacianSolver.of(Laplacian.of(graph, work), SolverOptions.DEFAULT, work)) {
            for (int block = 0; block < 4; block++) {
                Arrays.stream(loads).forEach(column -> EdgeErrors.draw(matrix, random, column, work));
                double[] drawn = solver.solve(loads).get(block);
                double[] b = Arrays.stream(loads[block])
                        .map(load -> load * matrix.weightScale)
                        .toArray();
                double[] exact = full.solve(b).values();
                double mean = Vectors.dot(shares, exact, 0, exact.length);

                assertThat(IntStream.range(0, b.length)
                                .mapToDouble(node ->
                                        Math.abs(drawn[node] - exact[node] + mean) * Math.sqrt(matrix.degrees[node]))
                                .max()
                                .orElseThrow())
                        .isLessThan(0.15);
            }
        }
    }
}
