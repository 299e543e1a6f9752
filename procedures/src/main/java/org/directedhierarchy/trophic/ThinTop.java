package org.directedhierarchy.trophic;

import org.directedhierarchy.collect.internal.ArgMax;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.Work;

/** Notices a highest node that owes its place to a few edges, as does a player with one lucky win. */
final class ThinTop {
    private static final int MOST_EDGES = 3;

    /** Where the others have as few, the top is no less sure than they are. */
    private static final double MOST_SHARE_OF_THE_MEAN = 0.5;

    /** In clean layers, as in most food webs, even one edge places a node well. */
    private static final double LEAST_INCOHERENCE = 0.15;

    private ThinTop() {}

    static Warnings warnings(Digraph graph, TrophicLevels levels, Work work) {
        int top = ArgMax.of(levels.levels());
        if (levels.incoherence() < LEAST_INCOHERENCE || graph.outDegree(top) > MOST_EDGES) {
            return Warnings.NONE;
        }
        double[] sums = work.sums(graph.edgeCount(), 3, (from, to) -> {
            double[] part = new double[3]; // the top's edges, their weight, and all weight
            for (int edge = from; edge < to; edge++) {
                if (graph.target(edge) == top || (edge >= graph.firstEdge(top) && edge < graph.endEdge(top))) {
                    part[0]++;
                    part[1] += graph.weight(edge);
                }
                part[2] += graph.weight(edge);
            }
            return part;
        });
        if (sums[0] > MOST_EDGES || sums[1] > MOST_SHARE_OF_THE_MEAN * 2 * sums[2] / graph.nodeCount()) {
            return Warnings.NONE;
        }
        return Warnings.of(Diagnostic.of(
                        "thinTop",
                        "The highest node has only " + Amounts.count((long) sums[0], "edge")
                                + ", so its place may be luck.")
                .advise("If the edges are contests, use ", Term.analysis("ranking"), ", which allows for that."));
    }
}
