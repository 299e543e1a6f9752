package org.directedhierarchy.verdict.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.NetDirection;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.work.Work;

/**
 * A network as evidence: each edge weighs as many independent events as it is worth.
 *
 * <p>The events of a pair may be copies of each other, as standing orders are. With ρ their correlation, which shows in
 * how far the pairs lean, n events are worth n / (1 + (n − 1)ρ): Kish's design effect. Weights that are not all whole
 * numbers are amounts, for which n is taken as large. Without weights, a two-way pair says nothing and is left out.
 */
public final class EventScale {
    private static final double LARGEST_COUNT = 0x1p53;
    /** Keeps the worth of amounts finite where every pair is even. */
    private static final double LEAST_CORRELATION = 1e-9;

    /** From this ρ on, no pair is worth much more than one event, and the weights are not worth their memory. */
    private static final double ALL_COPIES = 0.99;

    /** Is shown the events from one node to another, and those back. */
    @FunctionalInterface
    public interface PairVisitor {
        void visit(int source, int target, double up, double down);
    }

    private EventScale() {}

    /** Takes O(m log degree). */
    public static Digraph of(Digraph graph, Work work) {
        if (!graph.isWeighted()) {
            return DirectedPairs.of(graph, work);
        }
        boolean counted = work.max(graph.edgeCount(), (from, to) -> holdsCounts(graph, from, to) ? 0 : 1) == 0;
        double[] sums = work.sums(graph.nodeCount(), 2, (from, to) -> sumCorrelations(graph, counted, from, to));
        double rho = sums[1] == 0 ? 1 : Math.max(LEAST_CORRELATION, sums[0] / sums[1]);
        if (rho >= ALL_COPIES) {
            return DirectedPairs.of(graph, work);
        }
        double[] worth = new double[graph.edgeCount()];
        work.forRanges(graph.nodeCount(), (from, to) -> {
            for (int node = from; node < to; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    double back = weightBack(graph, node, edge);
                    double oneEvent = counted ? 1 / (graph.weight(edge) + back) : 0;
                    double share = 1 / (1 + back / graph.weight(edge));
                    worth[edge] = share / (oneEvent + (1 - oneEvent) * rho);
                }
            }
        });
        return graph.withWeights(worth);
    }

    /** One edge for each pair of {@link #of} that leans, which weighs the difference between its two directions. */
    public static Digraph netFlow(Digraph events, Work work) {
        if (!events.isWeighted()) {
            return events;
        }
        double[] net = new double[events.edgeCount()];
        work.forRanges(events.nodeCount(), (from, to) -> {
            for (int node = from; node < to; node++) {
                for (int edge = events.firstEdge(node); edge < events.endEdge(node); edge++) {
                    net[edge] = events.weight(edge) - weightBack(events, node, edge);
                }
            }
        });
        return events.withWeights(net).filter((source, edge) -> net[edge] > 0, work);
    }

    /** Visits each pair of {@link #of} once. */
    public static void forEachPair(Digraph events, Work work, PairVisitor visitor) {
        for (int node = 0; node < events.nodeCount(); node++) {
            work.checkpoint(node);
            for (int edge = events.firstEdge(node), end = events.endEdge(node); edge < end; edge++) {
                double back = weightBack(events, node, edge);
                if (back == 0 || node < events.target(edge)) {
                    visitor.visit(node, events.target(edge), events.weight(edge), back);
                }
            }
        }
    }

    public static double total(Digraph events, Work work) {
        return work.sum(events.edgeCount(), (from, to) -> {
            double sum = 0;
            for (int edge = from; edge < to; edge++) {
                sum += events.weight(edge);
            }
            return sum;
        });
    }

    /** The {@link #total} between some nodes. */
    public static double among(Digraph events, int[] nodes, Work work) {
        BitSet inside = new BitSet();
        Arrays.stream(nodes).forEach(inside::set);
        return work.sum(nodes.length, (from, to) -> {
            double sum = 0;
            for (int place = from; place < to; place++) {
                for (int edge = events.firstEdge(nodes[place]); edge < events.endEdge(nodes[place]); edge++) {
                    sum += inside.get(events.target(edge)) ? events.weight(edge) : 0;
                }
            }
            return sum;
        });
    }

    /** The weight of the edge that runs the other way, or 0. */
    private static double weightBack(Digraph events, int source, int edge) {
        int reverse = events.isWeighted() ? NetDirection.reverse(events, source, edge) : -1;
        return reverse < 0 ? 0 : events.weight(reverse);
    }

    private static boolean holdsCounts(Digraph graph, int from, int to) {
        for (int edge = from; edge < to; edge++) {
            if (graph.weight(edge) != Math.rint(graph.weight(edge)) || graph.weight(edge) > LARGEST_COUNT) {
                return false;
            }
        }
        return true;
    }

    /** The sum of the pairs' estimates ((up − down)² − n) / (n(n − 1)), and the number of pairs with n > 1. */
    private static double[] sumCorrelations(Digraph graph, boolean counted, int from, int to) {
        double[] sums = new double[2];
        for (int node = from; node < to; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                double back = weightBack(graph, node, edge);
                double oneEvent = counted ? 1 / (graph.weight(edge) + back) : 0;
                if (oneEvent < 1 && (back == 0 || node < graph.target(edge))) {
                    double lean = 2 / (1 + back / graph.weight(edge)) - 1;
                    sums[0] += (lean * lean - oneEvent) / (1 - oneEvent);
                    sums[1]++;
                }
            }
        }
        return sums;
    }
}
