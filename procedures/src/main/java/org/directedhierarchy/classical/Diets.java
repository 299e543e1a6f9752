package org.directedhierarchy.classical;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.trophic.SelfLoops;
import org.directedhierarchy.work.Work;

/** Each edge's share of the weight that comes into its target from other nodes. */
final class Diets {
    private final Digraph graph;
    // Weights are taken in units of a node's heaviest, so that their sum cannot overflow.
    private final double[] units;
    private final double[] totals;

    Diets(Digraph graph, Work work) {
        this.graph = graph;
        units = new double[graph.isWeighted() ? graph.nodeCount() : 0];
        totals = new double[graph.nodeCount()];
        for (int edge = 0; graph.isWeighted() && edge < graph.edgeCount(); edge++) {
            work.checkpoint(edge);
            units[graph.target(edge)] = Math.max(units[graph.target(edge)], graph.weight(edge));
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.checkpoint(edge);
            totals[graph.target(edge)] += inUnits(graph.weight(edge), graph.target(edge));
        }
    }

    static long bytes(long nodeCount) {
        return 2L * Double.BYTES * nodeCount;
    }

    boolean isBasal(int node) {
        return totals[node] == 0;
    }

    double share(int edge) {
        int target = graph.target(edge);
        return inUnits(graph.weight(edge), target) / totals[target];
    }

    /** A node's self-loop, as a multiple of all that it takes from others. It is 0 where that does not count. */
    double cannibalism(int node, SelfLoops selfLoops) {
        return selfLoops == SelfLoops.DROP || isBasal(node)
                ? 0
                : inUnits(graph.selfLoopWeight(node), node) / totals[node];
    }

    private double inUnits(double weight, int node) {
        return graph.isWeighted() ? weight / units[node] : weight;
    }
}
