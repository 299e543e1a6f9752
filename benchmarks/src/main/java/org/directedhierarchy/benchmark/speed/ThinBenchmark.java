package org.directedhierarchy.benchmark.speed;

import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.work.Supervisor;

/** Levels on long, thin networks, which take plain conjugate gradients about as many steps as they are long. */
public final class ThinBenchmark {
    private static final int NODE_COUNT = 1_000_000;

    private final Table table =
            Table.start("Levels on a million nodes", "Network", "Time", "Iterations", "Beside 2M planted edges");
    private final double baseline = time(Networks.largestComponent(Networks.planted(200_000)));

    private ThinBenchmark() {}

    public static void run() {
        ThinBenchmark benchmark = new ThinBenchmark();
        benchmark.row("Chain", Networks.chain(NODE_COUNT));
        benchmark.row("Ring", Networks.ring(NODE_COUNT));
        benchmark.row("Tree", Networks.tree(NODE_COUNT));
        benchmark.row("20-wide strip, edges aligned", Networks.grid(NODE_COUNT, 20, 0));
        benchmark.row("Square grid, edges aligned", Networks.grid(NODE_COUNT, 1_000, 0));
        benchmark.row("20-wide strip, random directions", Networks.grid(NODE_COUNT, 20, 0.5));
        benchmark.row("Square grid, random directions", Networks.grid(NODE_COUNT, 1_000, 0.5));
    }

    private void row(String name, Digraph graph) {
        double millis = time(graph);
        table.row(name, Table.millis(millis), String.valueOf(solve(graph)), Table.ratio(millis / baseline));
    }

    private static double time(Digraph graph) {
        return Timing.warmMedian(3, () -> Timing.millis(() -> solve(graph)));
    }

    /** Returns the iterations. */
    private static int solve(Digraph graph) {
        TrophicLevels levels = TrophicLevels.of(
                graph, TrophicOptions.standard(SolverOptions.DEFAULT), Timing.defaultWork(Supervisor.none()));
        Timing.require(levels.convergence().converged(), "The levels did not converge.");
        return levels.convergence().iterations();
    }
}
