package org.directedhierarchy.verdict.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.NetDirection;
import org.directedhierarchy.work.Work;
import org.hipparchus.util.ArithmeticUtils;

/**
 * A network's pairs of nodes, each once, with its events in either direction.
 *
 * @param ahead an edge for each pair, the way of its heavier direction, which weighs the events that way
 * @param back by edge of that
 */
record Pairs(Digraph ahead, double[] back, double total) {
    private static final double LARGEST_COUNT = 0x1p53;

    /** A number for the pair that an edge of {@link #ahead} is. */
    @FunctionalInterface
    interface Term {
        double of(int source, int pair);
    }

    /** The greatest common divisor of weights that are all whole or all equal, and otherwise 0. */
    static double unit(Digraph graph, Work work) {
        if (IntStream.range(1, graph.edgeCount()).allMatch(edge -> graph.weight(edge) == graph.weight(0))) {
            return graph.weight(0);
        }
        long divisor = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.checkpoint(edge);
            double weight = graph.weight(edge);
            if (weight != Math.rint(weight) || weight > LARGEST_COUNT) {
                return 0;
            }
            divisor = divisor == 1 ? 1 : ArithmeticUtils.gcd(divisor, (long) weight);
        }
        return (double) divisor;
    }

    /** In events, or for amounts in shares of the heaviest. */
    static Pairs of(Digraph graph, double unit, Work work) {
        double scale = unit > 0
                ? unit
                : IntStream.range(0, graph.edgeCount())
                        .mapToDouble(graph::weight)
                        .max()
                        .orElseThrow();
        byte[] signs = NetDirection.signs(graph, work);
        Digraph kept = graph.filter(
                (source, edge) -> signs[edge] > 0 || (signs[edge] == 0 && source < graph.target(edge)), work);
        double[] forth = new double[kept.edgeCount()];
        double[] back = new double[forth.length];
        boolean anyBack = kept.edgeCount() < graph.edgeCount();
        double total = sum(kept, work, (source, pair) -> {
            int reverse = anyBack ? graph.findEdge(/* source= */ kept.target(pair), /* target= */ source) : -1;
            forth[pair] = kept.weight(pair) / scale;
            back[pair] = reverse < 0 ? 0 : graph.weight(reverse) / scale;
            return forth[pair] + back[pair];
        });
        return new Pairs(kept.withWeights(forth), back, total);
    }

    int count() {
        return back.length;
    }

    double events(int pair) {
        return ahead.weight(pair) + back[pair];
    }

    double sum(Work work, Term term) {
        return sum(ahead, work, term);
    }

    /** The share of the events that lie in pairs of at least so many. */
    double shareIn(int fewest, Work work) {
        return sum(work, (source, pair) -> events(pair) >= fewest ? events(pair) : 0) / total;
    }

    double devianceOfACoin(Work work) {
        return sum(work, (source, pair) -> deviance(ahead.weight(pair), back[pair], 0));
    }

    /** max(0, W − Wᵀ). */
    Digraph netFlow(Work work) {
        double[] net = new double[count()];
        Arrays.setAll(net, pair -> ahead.weight(pair) - back[pair]);
        return ahead.withWeights(net).filter((source, pair) -> net[pair] > 0, work);
    }

    /** Twice the log-likelihood that a pair's own lean has above these log odds of going ahead. */
    static double deviance(double forth, double back, double logit) {
        double events = forth + back;
        double own = back == 0 || forth == 0 ? 0 : forth * Math.log(forth / events) + back * Math.log(back / events);
        double ofLikelier = Math.log1p(Math.exp(-Math.abs(logit)));
        return 2 * (own + events * ofLikelier + (logit > 0 ? back : forth) * Math.abs(logit));
    }

    private static double sum(Digraph graph, Work work, Term term) {
        return work.sum(graph.nodeCount(), (from, to) -> {
            double sum = 0;
            for (int node = from; node < to; node++) {
                for (int pair = graph.firstEdge(node), end = graph.endEdge(node); pair < end; pair++) {
                    sum += term.of(node, pair);
                }
            }
            return sum;
        });
    }
}
