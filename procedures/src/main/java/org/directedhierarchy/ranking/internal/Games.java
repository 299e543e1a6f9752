package org.directedhierarchy.ranking.internal;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;

/** Who played whom. An edge runs from loser to winner and weighs a number of games, of which some may be draws. */
public final class Games {
    /** Beyond this a double no longer counts single games. */
    private static final double MOST_GAMES = 1e15;

    /** Wins and losses that differ by less than this share of their sum differ only by rounding. */
    private static final double ROUNDING = 1e-13;

    private final Digraph graph;

    /** By edge, or empty if no game was drawn. */
    private final double[] drawn;

    private final double[] wins;
    private final double[] losses;
    private final double[] draws;
    private final double count;

    private Games(Digraph graph, double[] drawn, Work work) {
        this.graph = graph;
        this.drawn = drawn;
        wins = new double[graph.nodeCount()];
        losses = new double[wins.length];
        draws = new double[wins.length];
        for (int player = 0; player < wins.length; player++) {
            work.checkpoint(player);
            for (int edge = graph.firstEdge(player), end = graph.endEdge(player); edge < end; edge++) {
                wins[graph.target(edge)] += decided(edge);
                losses[player] += decided(edge);
                if (drawn(edge) > 0) {
                    draws[graph.target(edge)] += drawn(edge);
                    draws[player] += drawn(edge);
                }
            }
        }
        count = Arrays.stream(wins).sum() + Arrays.stream(draws).sum() / 2;
        if (!(count <= MOST_GAMES)) {
            throw new InputException("A weight is a number of games, but the weights add up to more than 10^15."
                    + " Leave them out, or scale them down.");
        }
    }

    public static Games withoutDraws(Digraph graph, Work work) {
        return new Games(graph, new double[0], work);
    }

    /** The second graph holds those of the first one's games that were drawn, whichever way they point. */
    public static Games of(Digraph graph, Digraph draws, Work work) {
        double[] drawn = new double[graph.edgeCount()];
        work.forRanges(graph.nodeCount(), (from, to) -> {
            for (int player = from; player < to; player++) {
                for (int edge = graph.firstEdge(player); edge < graph.endEdge(player); edge++) {
                    int same = draws.findEdge(player, graph.target(edge));
                    drawn[edge] = same < 0 ? 0 : Math.min(draws.weight(same), graph.weight(edge));
                }
            }
        });
        return new Games(graph, drawn, work);
    }

    /** Beyond the graph. */
    static long bytes(long playerCount, long edgeCount, boolean withDraws) {
        return Double.BYTES * (3 * playerCount + (withDraws ? edgeCount : 0));
    }

    public double count() {
        return count;
    }

    public int playerCount() {
        return wins.length;
    }

    public double wins(int player) {
        return wins[player];
    }

    public double losses(int player) {
        return losses[player];
    }

    public double draws(int player) {
        return draws[player];
    }

    Digraph graph() {
        return graph;
    }

    double drawn(int edge) {
        return drawn.length == 0 ? 0 : drawn[edge];
    }

    double decided(int edge) {
        return graph.weight(edge) - drawn(edge);
    }

    double played(int player) {
        return wins[player] + losses[player] + draws[player];
    }

    /** χ, each player's wins less losses. A draw is half a game each way, and so adds nothing. */
    double[] netWins() {
        double[] net = new double[wins.length];
        Arrays.setAll(net, player -> {
            double lead = wins[player] - losses[player];
            return Math.abs(lead) > ROUNDING * played(player) ? lead : 0;
        });
        return net;
    }
}
