package org.directedhierarchy.ranking.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.Work;

/**
 * η, by which the home side's lead is more than the ratings say. It is one more unknown of the least squares, and is not
 * shrunk. With u each player's games at home less those away, one more solve z = (Λ + αI)⁻¹u gives it by the Schur complement.
 *
 * @param netHomeGames u
 * @param shifts z, by which each rating falls for a unit of η
 * @param ratings those that go with it
 */
public record HomeAdvantage(
        double value, double error, double[] netHomeGames, double[] shifts, Ratings ratings, Warnings warnings) {
    static final long BYTES_PER_PLAYER = 4 * Double.BYTES;

    static final Diagnostic ALL_NEUTRAL =
            Diagnostic.of("allNeutral", "Every game was on neutral ground, so no home advantage was fitted.");

    private static final Diagnostic CONFOUNDED = Diagnostic.of(
            "confoundedHome",
            "The same sides are nearly always at home, so the home advantage cannot be told from their ratings. Both"
                    + " rest on the assumption that hosts are no stronger than guests.");

    /** Takes the ratings without it. Nothing if no game had a home side. */
    static Optional<HomeAdvantage> of(Games games, Venues venues, Ratings plain, SolverOptions solver, Work work) {
        work.phase("fitting the home advantage");
        Digraph graph = games.graph();
        double[] net = new double[games.playerCount()];
        double hosted = 0;
        double homeLead = 0;
        double decided = 0;
        for (int loser = 0; loser < net.length; loser++) {
            work.checkpoint(loser);
            for (int edge = graph.firstEdge(loser); edge < graph.endEdge(loser); edge++) {
                net[graph.target(edge)] += venues.netHosts(edge);
                net[loser] -= venues.netHosts(edge);
                hosted += games.decided(edge, 1) + games.decided(edge, -1) + venues.hostedDraws()[edge];
                homeLead += games.decided(edge, 1) - games.decided(edge, -1);
                decided += games.decided(edge);
            }
        }
        if (hosted == 0) {
            return Optional.empty();
        }
        Solution solved = plain.solve(net, solver, work);
        double[] shifts = solved.values();
        double information = Math.max(Games.ROUNDING * hosted, hosted - dot(net, shifts));
        double value = (homeLead - dot(net, plain.values())) / information;
        double[] ratings = new double[net.length];
        Arrays.setAll(ratings, player -> plain.values()[player] - value * shifts[player]);
        double explained = dot(games.netWins(), ratings) + homeLead * value;
        // Here a draw is a result of 0, and so no miss for a lead of 0.
        double error = Math.sqrt(Math.max(0, decided - explained) / games.count() / information);
        boolean confounded = 2 * plain.shrinkage() * dot(shifts, shifts) > information || isLikeARating(games, work);
        return Optional.of(new HomeAdvantage(
                value,
                error,
                net,
                shifts,
                new Ratings(
                        ratings,
                        Ratings.noise(games.count(), explained),
                        plain.shrinkage(),
                        plain.anchored(),
                        plain.convergence().and(solved.convergence())),
                confounded ? Warnings.of(CONFOUNDED) : Warnings.NONE));
    }

    /** Whether the players have heights such that in every game the host is one higher: a union-find with offsets. */
    private static boolean isLikeARating(Games games, Work work) {
        int[] parents = IntStream.range(0, games.playerCount()).toArray();
        int[] heights = new int[parents.length];
        for (int loser = 0; loser < parents.length; loser++) {
            work.checkpoint(loser);
            for (int edge = games.graph().firstEdge(loser); edge < games.graph().endEdge(loser); edge++) {
                for (int host = -1; host <= 1; host++) {
                    if (games.decided(edge, host) + games.drawn(edge, host) > 0
                            && !join(loser, games.graph().target(edge), host, parents, heights)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static boolean join(int low, int high, int gap, int[] parents, int[] heights) {
        int[] roots = {low, high};
        int miss = -gap;
        for (int end = 0; end < 2; end++) {
            for (int node = roots[end]; parents[node] != node; node = parents[node]) {
                heights[node] += heights[parents[node]];
                parents[node] = parents[parents[node]];
                miss += end == 0 ? -heights[node] : heights[node];
                roots[end] = parents[node];
            }
        }
        if (roots[0] != roots[1]) {
            parents[roots[0]] = roots[1];
            heights[roots[0]] = miss;
        }
        return roots[0] != roots[1] || miss == 0;
    }

    private static double dot(double[] one, double[] other) {
        return Vectors.dot(one, other, 0, one.length);
    }
}
