package org.directedhierarchy.cycles;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.verdict.internal.BradleyTerry;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.verdict.internal.Split;
import org.directedhierarchy.work.Work;

/**
 * What a search may see, and the pairs that its cycles are then tested on. No hidden pair places a node.
 *
 * @param visible the {@link EventScale} in view that lie on loops
 * @param flow their net flow
 * @param scores of the ladder, fitted to all events in view
 * @param levels the trophic levels of the weights in view, as given. A few heavy edges can show a ladder that their
 *     worth as events leaves in doubt.
 */
record CycleFold(Digraph visible, Digraph flow, Digraph hidden, double[] scores, Optional<double[]> levels) {
    private static final SolverOptions ROUGH = new SolverOptions(1e-3, 100);

    private record Part(int[] nodes, Digraph graph) {}

    /** Takes a network if it has weights, and its events. */
    static CycleFold of(Optional<Supplier<Digraph>> weighted, Digraph events, long seed, int round, Work work) {
        Optional<double[]> levels = weighted.map(graph ->
                levels(parts(Split.of(graph.get(), seed, round, work).visible(), work), events.nodeCount(), work));
        Split split = Split.of(events, seed, round, work);
        double[] scores = BradleyTerry.scores(new Arcs(split.visible(), work), work);
        Digraph visible = onLoops(split.visible(), work);
        return new CycleFold(visible, EventScale.netFlow(visible, work), split.hidden(), scores, levels);
    }

    /**
     * The top of a ladder lies on a loop only by its stray edges, which then seem to close a cycle. Were a hidden edge
     * allowed to bring a node in, the test would think so too.
     */
    static Digraph onLoops(Digraph graph, Work work) {
        Components tangles = Components.strong(graph, work);
        return tangles.count() == 1
                ? graph
                : graph.filter(
                        (source, edge) -> tangles.componentOf(source) == tangles.componentOf(graph.target(edge)), work);
    }

    /** Without the pairs that a cycle explains. */
    CycleFold without(CyclicPartition staging, Work work) {
        return new CycleFold(
                visible, staging.unexplained(flow, work), staging.unexplained(hidden, work), scores, levels);
    }

    /** The weak components are copied first, so that the whole need not stay in memory beside their Laplacians. */
    private static List<Part> parts(Digraph graph, Work work) {
        Components weak = Components.weak(graph, work);
        return IntStream.range(0, weak.count())
                .filter(index -> weak.size(index) > 1)
                .mapToObj(index -> new Part(weak.nodes(index), weak.subgraph(index, work)))
                .toList();
    }

    private static double[] levels(List<Part> parts, int nodeCount, Work work) {
        double[] levels = new double[nodeCount];
        for (Part part : parts) {
            double[] own = LaplacianSolver.solve(Laplacian.of(part.graph, work), ROUGH, work)
                    .values();
            for (int place = 0; place < own.length; place++) {
                levels[part.nodes[place]] = own[place];
            }
        }
        return levels;
    }
}
