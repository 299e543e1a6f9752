package org.directedhierarchy.verdict.internal;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.work.Work;

/**
 * The null model: an event between i and j runs i → j with logit p = s_j − s_i. That is a ladder, and it is also what
 * any wiring by senders' and receivers' appetites gives, whatever else decides who is joined to whom.
 *
 * <p>It is fitted by Newman's iteration (2023), at O(m) a sweep. The scores only predict hidden pairs and are never
 * reported, so a loose tolerance serves.
 */
public final class BradleyTerry {
    /** The prior: each node has so many events to, and as many from, a node of score 0. */
    private static final double PRIOR_EVENTS = 0.5;

    private static final double TOLERANCE = 0.02;
    private static final int MOST_SWEEPS = 1_000;

    private BradleyTerry() {}

    /** Each node's s, from its {@link EventScale}. */
    public static Solution scores(Arcs events, Work work) {
        double[] odds = new double[events.nodeCount()];
        Arrays.fill(odds, 1);
        boolean settled = false;
        for (int sweep = 0; sweep < MOST_SWEEPS && !settled; sweep++) {
            double squaredMoves = 0;
            for (int node = 0; node < odds.length; node++) {
                work.checkpoint(node);
                double next = update(events, node, odds);
                double move = 2 * (next - odds[node]) / (next + odds[node]);
                squaredMoves += move * move;
                odds[node] = next;
            }
            settled = squaredMoves <= TOLERANCE * TOLERANCE * odds.length;
        }
        Arrays.setAll(odds, node -> Math.log(odds[node]));
        return new Solution(odds, settled ? Convergence.EXACT : new Convergence(false, MOST_SWEEPS));
    }

    /** The probability that has this logit. */
    public static double probability(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    private static double update(Arcs events, int node, double[] odds) {
        Digraph graph = events.graph;
        double own = odds[node];
        double received = PRIOR_EVENTS / (own + 1);
        double sent = received;
        for (int slot = events.in.firstSlot(node), end = events.in.endSlot(node); slot < end; slot++) {
            double other = odds[events.in.source(slot)];
            received += events.inWeight(slot) * other / (own + other);
        }
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            sent += graph.weight(edge) / (own + odds[graph.target(edge)]);
        }
        return received / sent;
    }
}
