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
import org.directedhierarchy.testing.CountingSupervisor;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Oracles;
import org.directedhierarchy.testing.ThinGraphs;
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
                assertSolves(solver.solve(Oracles.laplacianTimes(graph, x)), x);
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
    void aFactorThatNoEstimateForesawIsReservedOnceAndGivenBack() {
        CountingSupervisor host = new CountingSupervisor();
        Digraph graph = ThinGraphs.band(3_000, 8, 1);
        double[] x = new SplittableRandom(1).doubles(graph.nodeCount()).toArray();
        try (LaplacianSolver solver = solverOf(graph, new Work(1, host))) {
            solver.levels();
            long afterFirst = host.everReserved();
            assertSolves(solver.solve(Oracles.laplacianTimes(graph, x)), x);
            assertThat(host.everReserved()).isPositive().isEqualTo(afterFirst);
        }
        assertThat(host.stillReserved()).isZero();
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
}
