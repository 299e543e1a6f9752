package org.directedhierarchy.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Oracles;
import org.directedhierarchy.testing.ThinGraphs;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

class LaplacianSolverTest {
    @Property(tries = 100, seed = "1")
    void oneSolverRecoversManyPlantedAnswers(
            @ForAll @IntRange(min = 2, max = 400) int nodeCount,
            @ForAll @IntRange(max = 800) int extraEdges,
            @ForAll @IntRange(max = 5) int decades,
            @ForAll long seed) {
        Digraph plain = Graphs.connected(nodeCount, extraEdges, seed);
        Digraph graph = decades == 0 ? plain : Graphs.weighted(plain, decades, seed);
        try (LaplacianSolver solver = solverOf(graph, Work.sequential())) {
            for (int draw = 0; draw < 3; draw++) {
                double[] x =
                        new SplittableRandom(seed + draw).doubles(nodeCount).toArray();
                assertSolves(solver.solve(times(graph, x)), x);
            }
        }
    }

    @Test
    void aSumIsTakenFromTheNodesByDegree() {
        // The degrees are 1, 2 and 1, so b becomes (3, −2, −1).
        try (LaplacianSolver solver = solverOf(Graphs.path(3), Work.sequential())) {
            assertSolves(solver.solve(new double[] {4, 0, 0}), new double[] {4, 1, 0});
        }
    }

    @Test
    void aGoodStartSavesStepsAndIsLeftAlone() {
        Digraph graph = Graphs.connected(400, 1_500, 1);
        double[] levels = Oracles.levels(graph);
        double[] start = levels.clone();
        start[0] += 1e-7;
        double[] given = start.clone();
        try (LaplacianSolver solver = solverOf(graph, Work.sequential())) {
            Solution warm = solver.levels(start);
            assertSolves(warm, levels);
            assertThat(warm.convergence().iterations())
                    .isLessThan(solver.levels().convergence().iterations());
            assertThat(start).isEqualTo(given);
        }
    }

    @Test
    void thePreconditionerIsBuiltOnceAndGivenBack() {
        long[] reservedAndReleased = new long[2];
        Work work = new Work(1, new Supervisor() {
            @Override
            public void reserve(long bytes) {
                reservedAndReleased[0] += bytes;
            }

            @Override
            public void release(long bytes) {
                reservedAndReleased[1] += bytes;
            }
        });
        Digraph graph = ThinGraphs.grid(3, 2_000, 1);
        double[] x = new SplittableRandom(1).doubles(graph.nodeCount()).toArray();
        try (LaplacianSolver solver = solverOf(graph, work)) {
            solver.levels();
            long afterFirst = reservedAndReleased[0];
            assertSolves(solver.solve(times(graph, x)), x);
            assertThat(reservedAndReleased[0]).isPositive().isEqualTo(afterFirst);
        }
        assertThat(reservedAndReleased[1]).isEqualTo(reservedAndReleased[0]);
    }

    @Test
    void badInputIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> solverOf(Graphs.of(0, 1, 2, 3), Work.sequential()));
        try (LaplacianSolver solver = solverOf(Graphs.path(2), Work.sequential())) {
            assertThatIllegalArgumentException().isThrownBy(() -> solver.solve(new double[3]));
            assertThatIllegalArgumentException().isThrownBy(() -> solver.solve(new double[] {0, Double.NaN}));
        }
    }

    private static LaplacianSolver solverOf(Digraph graph, Work work) {
        return LaplacianSolver.of(Laplacian.of(graph, work), SolverOptions.DEFAULT, work);
    }

    private static void assertSolves(Solution solution, double[] expected) {
        assertThat(solution.convergence().converged()).isTrue();
        double[] values = solution.values();
        double shift = expected[0] - values[0];
        assertThat(Arrays.stream(values).map(value -> value + shift).toArray()).containsExactly(expected, within(1e-7));
    }

    private static double[] times(Digraph graph, double[] x) {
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
}
