package org.directedhierarchy.order;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.internal.InEdges;
import org.directedhierarchy.work.Work;

/** Finds accepted edges that can all go back together without closing a loop, so that a baseline may lose them all. */
final class PaidDebts {
    private PaidDebts() {}

    /**
     * Each tangle of the open graph becomes one node, which leaves an order. The accepted edges that follow it are
     * harmless, and the {@link Restorer} puts back what it can of the others.
     */
    static BitSet of(Digraph graph, Rules rules, Digraph open, Work work) {
        BitSet paid = (BitSet) rules.accepted().clone();
        if (paid.isEmpty()) {
            return paid;
        }
        work.phase("trying the accepted edges");
        Components tangles = Components.strong(open, work);
        Groups merged = new Groups(
                IntStream.range(0, graph.nodeCount())
                        .map(node -> tangles.componentOf(rules.groups().of(node)))
                        .toArray(),
                tangles.count());
        Digraph acyclic = merged.between(graph, (source, edge) -> rules.isOpen(edge), work);
        int[] order =
                Layering.of(acyclic, new boolean[acyclic.edgeCount()], work).nodes();
        Digraph whole = merged.between(graph, (source, edge) -> true, work);
        Restorer.restore(whole, new InEdges(whole, work), order, Restorer.affordableSteps(whole), work);
        int[] places = Order.places(order);
        rules.groups().forEachCrossing(graph, (source, edge) -> !rules.isOpen(edge), work, (from, to, edge) -> {
            if (places[tangles.componentOf(from)] >= places[tangles.componentOf(to)]) {
                paid.clear(edge);
            }
        });
        return paid;
    }
}
