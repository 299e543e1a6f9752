package org.directedhierarchy.changes.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.directedhierarchy.collect.internal.TopK;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** How the nodes that had a number, and have one now, have moved. */
final class Moves {
    private static final int MOST_NAMED = 10;

    /** A smaller move may be no more than the solver's tolerance. */
    private static final double LEAST_MOVE = 1e-6;

    private static final double STANDARD_ERRORS = 2;

    private final int[] returning;
    private final double[] ranksBefore;
    private final double[] ranksNow;
    private final double[] moves;

    /** With {@code byRank}, a move is counted in returning nodes passed, so that a newcomer pushes nobody along. */
    Moves(double[] before, double[] now, boolean byRank, Work work) {
        returning = IntStream.range(0, now.length)
                .filter(node -> Double.isFinite(before[node]) && Double.isFinite(now[node]))
                .toArray();
        List<double[]> ranks = work.map(List.of(before, now), values -> centredRanks(values, work));
        ranksBefore = ranks.get(0);
        ranksNow = ranks.get(1);
        moves = new double[returning.length];
        Arrays.setAll(
                moves,
                place -> byRank
                        ? ranksNow[place] - ranksBefore[place]
                        : now[returning[place]] - before[returning[place]]);
    }

    /** Spearman's, with ties at their mean rank; or null if either run has no two nodes apart. */
    @Nullable
    Double rankCorrelation() {
        double together = 0;
        double squaresBefore = 0;
        double squaresNow = 0;
        for (int place = 0; place < returning.length; place++) {
            together += ranksBefore[place] * ranksNow[place];
            squaresBefore += ranksBefore[place] * ranksBefore[place];
            squaresNow += ranksNow[place] * ranksNow[place];
        }
        double scale = Math.sqrt(squaresBefore * squaresNow);
        return scale == 0 ? null : Math.max(-1, Math.min(1, together / scale));
    }

    /** Null unless the node had a number and has one. */
    @Nullable
    Double of(int node) {
        int place = Arrays.binarySearch(returning, node);
        return place < 0 ? null : Double.valueOf(moves[place]);
    }

    /** The nodes that moved most, up for a sign of 1 and down for −1. An error is NaN where a node has none. */
    IntStream largest(int sign, double[] errors) {
        // Rounding lets nodes that moved alike come in their own order, and not in that of the solver's noise.
        TopK<Integer> largest = new TopK<>(
                MOST_NAMED,
                Comparator.<Integer>comparingDouble(place -> Math.rint(-sign * moves[place] / LEAST_MOVE) + 0.0)
                        .thenComparing(Comparator.naturalOrder()));
        for (int place = 0; place < returning.length; place++) {
            double move = sign * moves[place];
            double error = errors[returning[place]];
            if (move > LEAST_MOVE && (Double.isNaN(error) || move > STANDARD_ERRORS * error)) {
                largest.offer(place);
            }
        }
        return largest.inOrder().stream().mapToInt(place -> returning[place]);
    }

    private double[] centredRanks(double[] values, Work work) {
        double[] keys =
                IntStream.of(returning).mapToDouble(node -> values[node]).toArray();
        int[] order = Order.by(keys, work);
        double[] ranks = new double[keys.length];
        for (int first = 0, end = 1; end <= order.length; end++) {
            if (end == order.length || keys[order[end]] - keys[order[end - 1]] > Ranks.TIE) {
                for (int place = first; place < end; place++) {
                    ranks[order[place]] = ((double) first + end - order.length) / 2;
                }
                first = end;
            }
        }
        return ranks;
    }
}
