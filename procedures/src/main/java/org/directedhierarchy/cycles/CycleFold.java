package org.directedhierarchy.cycles;

import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.verdict.internal.BradleyTerry;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.verdict.internal.Split;
import org.directedhierarchy.work.Work;

/**
 * What a search may see, and the pairs that its cycles are then tested on. No hidden pair places a node.
 *
 * @param visible the events in view that lie on loops
 * @param flow their net flow
 * @param ladder its scores, fitted to all events in view
 */
record CycleFold(Digraph visible, Digraph flow, Digraph hidden, Solution ladder) {
    static CycleFold of(Digraph events, long seed, int round, Work work) {
        Split split = Split.of(events, seed, round, work);
        Solution ladder = BradleyTerry.scores(new Arcs(split.visible(), work), work);
        Digraph visible = onLoops(split.visible(), work);
        return new CycleFold(visible, EventScale.netFlow(visible, work), split.hidden(), ladder);
    }

    double[] scores() {
        return ladder.values();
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
        return new CycleFold(visible, staging.unexplained(flow, work), staging.unexplained(hidden, work), ladder);
    }
}
