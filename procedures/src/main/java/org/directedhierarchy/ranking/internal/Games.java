package org.directedhierarchy.ranking.internal;

import java.util.Arrays;
import java.util.Optional;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** Who played whom. An edge runs from loser to winner and weighs a number of games, of which some may be draws. */
public final class Games {
    /** Beyond this a double no longer counts single games. */
    private static final double MOST_GAMES = 1e15;

    /** Wins and losses that differ by less than this share of their sum differ only by rounding. */
    static final double ROUNDING = 1e-13;

    private final Digraph graph;

    /** By edge, or empty if no game was drawn. */
    private final double[] drawn;

    private final double[] wins;
    private final double[] losses;
    private final double[] draws;
    private final double count;

    private final @Nullable Venues venues;

    private Games(Digraph graph, double[] drawn, @Nullable Venues venues, Work work) {
        this.venues = venues;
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
        return new Games(graph, new double[0], null, work);
    }

    /** The second graph holds those of the first one's games that were drawn, whichever way they point. */
    public static Games of(Digraph graph, Digraph draws, Work work) {
        return of(graph, draws, null, work);
    }

    static Games of(Digraph graph, Digraph draws, @Nullable Venues venues, Work work) {
        return new Games(graph, shares(graph, draws, work), venues, work);
    }

    /** How much of each edge is in a part of the graph. */
    static double[] shares(Digraph graph, Digraph part, Work work) {
        double[] shares = new double[graph.edgeCount()];
        work.forRanges(graph.nodeCount(), (from, to) -> {
            for (int player = from; player < to; player++) {
                for (int edge = graph.firstEdge(player); edge < graph.endEdge(player); edge++) {
                    int same = part.findEdge(player, graph.target(edge));
                    shares[edge] = same < 0 ? 0 : Math.min(part.weight(same), graph.weight(edge));
                }
            }
        });
        return shares;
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

    Optional<Venues> venues() {
        return Optional.ofNullable(venues);
    }

    /** Those with one {@link Venues host}. Without venues, all have the host 0. */
    double decided(int edge, int host) {
        return venues == null ? decided(edge) : venues.decided(edge, host, decided(edge));
    }

    double drawn(int edge, int host) {
        return venues == null ? drawn(edge) : venues.drawn(edge, host, drawn(edge));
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
