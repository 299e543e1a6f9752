package org.directedhierarchy.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.solve.Method;
import org.directedhierarchy.linalg.internal.solve.StagedSolver;
import org.directedhierarchy.testing.CountingSupervisor;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Oracles;
import org.directedhierarchy.testing.ThinGraphs;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver promises, with each of its preconditioners alone, so that no other can cover for it. */
class SolverContractTest {
    private static final int SEEDS = 40;
    private static final double G = 0.2;

    /** A result, and how far it is from meeting an equation that is worked out edge by edge. */
    private record Answer(double[] values, boolean converged, double error) {}

    @FunctionalInterface
    private interface Solver {
        Answer solve(Digraph graph, SolverOptions options, Work work);
    }

    /** A solver, with seeded small graphs of the kind it is for, and one large enough for threads to share. */
    private record Subject(String name, Solver solver, LongFunction<Digraph> small, LongFunction<Digraph> large) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Subject> subjects() {
        return Stream.concat(
                Arrays.stream(Method.values()).map(SolverContractTest::linear),
                Stream.of(
                        new Subject(
                                "lowest pair, hanging trees",
                                SolverContractTest::lowestPair,
                                seed -> mixed(seed, 1),
                                seed -> Graphs.connected(9_000, 20_000, seed)),
                        new Subject(
                                "lowest pair, approximate factor",
                                SolverContractTest::lowestPair,
                                seed -> Graphs.weighted(Graphs.connected(100, 30, seed), 10, seed),
                                seed -> Graphs.ring(9_001))));
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void itsAnswersAreRight(Subject subject) {
        for (long seed = 0; seed < SEEDS; seed++) {
            Answer answer = subject.solver.solve(subject.small.apply(seed), SolverOptions.DEFAULT, Work.sequential());

            assertThat(answer.converged).as("seed %d", seed).isTrue();
            assertThat(answer.error).as("seed %d", seed).isLessThan(1e-7);
        }
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void itsBitsAreTheSameAtAnyConcurrencyAndItsMemoryIsGivenBack(Subject subject) {
        Digraph graph = subject.large.apply(1);
        CountingSupervisor host = new CountingSupervisor();

        Answer alone = subject.solver.solve(graph, SolverOptions.DEFAULT, Work.sequential());
        Answer shared = subject.solver.solve(graph, SolverOptions.DEFAULT, new Work(3, host));

        assertThat(alone.error).isLessThan(1e-7);
        assertThat(Arrays.equals(shared.values, alone.values)).isTrue();
        assertThat(host.stillReserved()).isZero();
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void itSaysWhenItHasRunOutOfSteps(Subject subject) {
        Answer answer = subject.solver.solve(subject.small.apply(1), new SolverOptions(1e-10, 0), Work.sequential());

        assertThat(answer.error).isGreaterThan(1e-7);
        assertThat(answer.converged).isFalse();
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void itStopsAtWhicheverCheckIsRefused(Subject subject) {
        Digraph graph = subject.small.apply(1);
        Countdown counting = new Countdown(Integer.MAX_VALUE);
        subject.solver.solve(graph, SolverOptions.DEFAULT, new Work(1, counting));
        int checks = Integer.MAX_VALUE - counting.left;

        for (int allowed : new int[] {0, checks / 2, checks - 1}) {
            Work work = new Work(1, new Countdown(allowed));
            assertThatThrownBy(() -> subject.solver.solve(graph, SolverOptions.DEFAULT, work))
                    .isInstanceOf(CancellationException.class);
        }
    }

    private static Subject linear(Method method) {
        Solver solver = (graph, options, work) -> plantedAnswers(method, graph, options, work);
        return switch (method) {
            case EXACT_FACTOR -> new Subject(method.name(), solver, seed -> mixed(seed, 4), seed -> mixed(seed, 0));
            case INCOMPLETE_FACTOR ->
                new Subject(
                        method.name(), solver, seed -> mixed(seed, 2), seed -> Graphs.connected(40_000, 260_000, seed));
            case MULTIGRID ->
                new Subject(
                        method.name(),
                        solver,
                        seed -> ThinGraphs.grid(10 + (int) seed, 30, seed),
                        seed -> ThinGraphs.grid(360, 360, seed));
            case APPROXIMATE_FACTOR ->
                new Subject(method.name(), solver, seed -> mixed(seed, 5), seed -> ThinGraphs.grid(3, 5_000, seed));
        };
    }

    /** Sparse or dense, and every other one with weights. */
    private static Digraph mixed(long seed, int decades) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodeCount = random.nextInt(30, 200);
        Digraph plain = Graphs.connected(nodeCount, random.nextInt(5, 5 * nodeCount), seed);
        return seed % 2 == 0 || decades == 0 ? plain : Graphs.weighted(plain, decades, seed);
    }

    /** Two right-hand sides through one solver, each made from a known x. */
    private static Answer plantedAnswers(Method method, Digraph graph, SolverOptions options, Work work) {
        LaplacianMatrix matrix = new LaplacianMatrix(graph, work);
        try (StagedSolver solver =
                new StagedSolver(matrix, List.of(method), options.tolerance(), options.maxIterations(), work)) {
            double[] x = new double[graph.nodeCount()];
            boolean converged = true;
            double error = 0;
            for (int draw = 0; draw < 2; draw++) {
                double[] planted = new SplittableRandom(draw).doubles(x.length).toArray();
                double[] b = Oracles.laplacianTimes(graph, planted);
                Arrays.setAll(b, node -> b[node] / matrix.weightScale);
                Arrays.fill(x, 0);
                converged &= solver.solve(b, x);
                for (int node = 0; node < x.length; node++) {
                    error = Math.max(error, Math.abs(x[node] - x[0] - (planted[node] - planted[0])));
                }
            }
            return new Answer(x, converged, error);
        }
    }

    /** Its error is that of (D − H)·x = λ·D·x, on the scale of the largest entry. */
    private static Answer lowestPair(Digraph graph, SolverOptions options, Work work) {
        Laplacian laplacian = Laplacian.of(graph, work);
        Pencil pencil = new Pencil(new MagneticMatrix(laplacian, G, work), node -> 0, laplacian::degree);
        try (EigenSolver solver = new EigenSolver(pencil, options, work)) {
            Eigenpair pair = solver.lowest();
            double[] x = pair.vector();
            double[] pulls = Oracles.magneticTimes(graph, G, x);
            double misfit = IntStream.range(0, x.length)
                    .mapToDouble(at -> Math.abs((1 - pair.value()) * x[at]
                            - pulls[at] / laplacian.weightScale() / laplacian.degree(at / 2)))
                    .max()
                    .orElseThrow();
            double largest = Arrays.stream(x).map(Math::abs).max().orElseThrow();
            return new Answer(x, pair.convergence().converged(), misfit / largest);
        }
    }

    private static final class Countdown implements Supervisor {
        private int left;

        Countdown(int allowed) {
            left = allowed;
        }

        @Override
        public void checkCancelled() {
            if (left-- <= 0) {
                throw new CancellationException();
            }
        }
    }
}
