package org.directedhierarchy.ranking.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.work.Work;

/**
 * The solution of (Λ + αI)h = χ: SpringRank's regularised levels (De Bacco, Larremore and Moore).
 *
 * <p>Λ + αI is the Laplacian of the games with one more node, an anchor that every player has met α times, held at 0. So
 * the levels' solvers and draws serve as they are.
 *
 * @param anchored the games, and then an edge from each player to the anchor, which is the last node
 * @param noise σ², the variance of one game's result
 */
record Ratings(double[] values, double noise, double shrinkage, Digraph anchored, Convergence convergence) {
    /** Decay leaves games far lighter than this share of α. Raising them to it moves no rating, and spares the solver. */
    private static final double NEGLIGIBLE = 1e-18;

    /** All that rounding leaves of σ² where the ratings fit every game. */
    private static final double LEAST_NOISE = 1e-15;

    static Ratings of(Games games, double shrinkage, SolverOptions solver, Work work) {
        work.phase("solving for ratings");
        Digraph anchored = anchor(games.graph(), shrinkage, work);
        double[] netWins = games.netWins();
        Solution solution = solve(anchored, netWins, solver, work);
        double explained = Vectors.dot(netWins, solution.values(), 0, netWins.length);
        return new Ratings(
                solution.values(), noise(games.count(), explained), shrinkage, anchored, solution.convergence());
    }

    /** What it keeps. */
    static long bytes(long playerCount, long edgeCount) {
        return Double.BYTES * playerCount + Digraph.bytes(playerCount + 1, edgeCount + playerCount, true);
    }

    /** What a solve adds to that, which is also more than building the anchored graph takes. */
    static long solvingBytes(long playerCount, long edgeCount) {
        return 5L * Double.BYTES * playerCount + TrophicLevels.bytes(playerCount + 1, edgeCount + playerCount, true);
    }

    /** σ² = (W − χᵀh)/W. */
    static double noise(double gameCount, double explained) {
        return Math.max(LEAST_NOISE, 1 - explained / gameCount);
    }

    /** (Λ + αI)⁻¹ of another vector that adds up to 0. */
    Solution solve(double[] other, SolverOptions options, Work work) {
        return solve(anchored, other, options, work);
    }

    private static Solution solve(Digraph anchored, double[] netWins, SolverOptions options, Work work) {
        Laplacian laplacian = Laplacian.of(anchored, work);
        int anchor = netWins.length;
        // The solver's tolerance suits an answer of about 1, and a large α makes every rating small.
        double unit = IntStream.range(0, anchor)
                .mapToDouble(player -> Math.abs(netWins[player]) / laplacian.weightScale() / laplacian.degree(player))
                .max()
                .orElseThrow();
        if (unit == 0) {
            return new Solution(new double[anchor], Convergence.EXACT);
        }
        try (LaplacianSolver solver = LaplacianSolver.of(laplacian, options, work)) {
            Solution solution = solver.solve(withAnchor(netWins, unit));
            // χ adds up to 0, so the anchor stands at the players' mean.
            double mean = Arrays.stream(solution.values(), 0, anchor).average().orElseThrow();
            double[] ratings = new double[anchor];
            Arrays.setAll(ratings, player -> unit * (solution.values()[player] - mean));
            return new Solution(ratings, solution.convergence());
        }
    }

    private static double[] withAnchor(double[] values, double unit) {
        double[] longer = new double[values.length + 1];
        Arrays.setAll(longer, node -> node < values.length ? values[node] / unit : 0);
        return longer;
    }

    private static Digraph anchor(Digraph games, double shrinkage, Work work) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SUM);
        int anchor = games.nodeCount();
        for (int player = 0; player < anchor; player++) {
            work.checkpoint(player);
            for (int edge = games.firstEdge(player); edge < games.endEdge(player); edge++) {
                builder.add(player, games.target(edge), Math.max(games.weight(edge), NEGLIGIBLE * shrinkage));
            }
            builder.add(player, anchor, shrinkage);
        }
        return builder.build(anchor + 1, work);
    }
}
