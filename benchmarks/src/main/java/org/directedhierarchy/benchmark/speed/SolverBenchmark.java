package org.directedhierarchy.benchmark.speed;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.directedhierarchy.benchmark.measure.Python;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.benchmark.networks.PublicNetworks;
import org.directedhierarchy.cycles.CyclesAnalysis;
import org.directedhierarchy.detect.DetectAnalysis;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.magnetic.MagneticOptions;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.magnetic.Normalization;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.work.Supervisor;

/** The engine beside the fastest peer for each job, in turns. Both are given the network, and must agree. */
public final class SolverBenchmark {
    private static final int RUNS = 7;
    private static final int SLOW_RUNS = 3;
    private static final int SOLVES_A_TURN = 5;
    private static final int GRID_WIDTH = 500;
    private static final double TURNED_SHARE = 0.3;
    private static final String JACOBI = "SciPy, Jacobi CG";

    private final Python python;
    private final Table table =
            Table.start("Against the fastest peers", "Work", "Network", "Peer", "Ours", "Theirs", "Faster by");

    private SolverBenchmark(Python python) {
        this.python = python;
    }

    public static void run(PublicNetworks networks, Python python) {
        SolverBenchmark benchmark = new SolverBenchmark(python);
        Digraph planted = Networks.largestComponent(Networks.planted(200_000));
        benchmark.levels("Planted, 2M edges", planted);
        benchmark.levels("The same, log-normal weights (σ = 2)", Networks.weighted(planted));
        networks.forEach(
                List.of("gnutella", "wiki-vote"),
                (name, graph) -> benchmark.levels("`" + name + "`", Networks.largestComponent(graph)));
        Digraph grid = Networks.grid(GRID_WIDTH * GRID_WIDTH, GRID_WIDTH, TURNED_SHARE);
        benchmark.row(
                List.of("Levels", "500 × 500 grid, 30% turned", "PyAMG"),
                "multigrid",
                grid,
                SolverBenchmark::incoherence);
        benchmark.row(List.of("Levels", "The same", "CHOLMOD"), "cholmod", grid, SolverBenchmark::incoherence);
        benchmark.row(
                List.of("`REGULARIZED` phases", "Planted, 2M edges", "ARPACK"),
                "arpack",
                planted,
                SolverBenchmark::eigenvalue);
        benchmark.row(
                List.of("The same", "The same", "ARPACK, building its matrix too"),
                "arpack-whole",
                planted,
                SolverBenchmark::eigenvalue);
        costs(planted, python);
    }

    private void levels(String network, Digraph graph) {
        row(List.of("Levels", network, JACOBI), "jacobi", graph, SolverBenchmark::incoherence);
    }

    private void row(List<String> titles, String solver, Digraph graph, ToDoubleFunction<Digraph> ours) {
        try (SolverPeer peer = new SolverPeer(python, solver, graph)) {
            double expected = peer.figure();
            Runnable checked = () -> Timing.requireAgreement(titles.toString(), ours.applyAsDouble(graph), expected);
            Timing.Pair times = Timing.inTurn(RUNS, () -> Timing.millis(checked), peer::millis);
            table.row(
                    titles.get(0),
                    titles.get(1),
                    titles.get(2),
                    Table.millis(times.first()),
                    Table.millis(times.second()),
                    Table.ratio(times.second() / times.first()));
        }
    }

    /**
     * These have no peer, so their cost is counted in the peer's solves for levels. The peer idles for seconds between
     * its turns, so it solves several times in each: one cold solve would flatter us.
     */
    private static void costs(Digraph planted, Python python) {
        Table costs = Table.start("Cost on 2M planted edges", "Analysis", "Time", "One SciPy solve", "In solves");
        try (SolverPeer peer = new SolverPeer(python, "jacobi", planted)) {
            for (Analysis<?> analysis : List.of(DetectAnalysis.INSTANCE, CyclesAnalysis.INSTANCE)) {
                Timing.Pair times = Timing.inTurn(
                        SLOW_RUNS,
                        () -> Timing.millis(() -> Engine.run(analysis, planted, Map.of())),
                        () -> Timing.median(SOLVES_A_TURN, peer::millis));
                costs.row(
                        "`" + analysis.name() + "`",
                        Table.millis(times.first()),
                        Table.millis(times.second()),
                        Table.ratio(times.first() / times.second()));
            }
        }
    }

    private static double incoherence(Digraph graph) {
        TrophicLevels levels = TrophicLevels.of(
                graph, TrophicOptions.standard(SolverOptions.DEFAULT), Timing.defaultWork(Supervisor.none()));
        Timing.require(levels.convergence().converged(), "The levels did not converge.");
        return levels.incoherence();
    }

    private static double eigenvalue(Digraph graph) {
        MagneticOptions options = new MagneticOptions(0.25, Normalization.REGULARIZED, false, SolverOptions.DEFAULT);
        MagneticPhases phases = MagneticPhases.of(graph, options, Timing.defaultWork(Supervisor.none()));
        Timing.require(phases.convergence().converged(), "The phases did not converge.");
        return phases.eigenvalue();
    }
}
