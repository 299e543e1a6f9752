package org.directedhierarchy.ranking.internal;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.work.Work;

/**
 * Ratings to a few digits, by conjugate gradients with diagonal scaling straight on the edges. From a close guess that
 * takes a few steps, which cost far less than building the levels' solver for each fold.
 *
 * <p>Each row of (Λ + αI)⁻¹ adds up to 1/α and has no negative entry, so no rating is off by more than ‖residual‖∞/α.
 */
final class RoughRatings {
    static final long BYTES_PER_PLAYER = 6 * Double.BYTES;

    /** The largest error, as a share of the highest rating. */
    static final double PRECISION = 1e-4;

    /** Rounding leaves a residual of this share of a player's games. */
    private static final double ROUNDING = 1e-13;

    private RoughRatings() {}

    /** The games may weigh 0. */
    static Solution solve(
            Digraph games, double[] netWins, Ratings guess, double highest, int maxIterations, Work work) {
        double shrinkage = guess.shrinkage();
        double[] diagonal = diagonal(games, shrinkage, work);
        double goal = highest * Math.max(PRECISION * shrinkage, ROUNDING * Vectors.largestMagnitude(diagonal, work));
        double[] ratings = guess.values().clone();
        double[] residual = new double[ratings.length];
        double[] direction = new double[ratings.length];
        double[] product = new double[ratings.length];
        multiply(games, shrinkage, ratings, product, work);
        Arrays.setAll(residual, player -> netWins[player] - product[player]);
        double lastEnergy = Double.POSITIVE_INFINITY;
        for (int step = 0; ; step++) {
            boolean converged = Vectors.largestMagnitude(residual, work) <= goal;
            if (converged || step == maxIterations) {
                return new Solution(ratings, new Convergence(converged, step));
            }
            double energy = 0;
            for (int player = 0; player < ratings.length; player++) {
                energy += residual[player] * residual[player] / diagonal[player];
            }
            double carried = energy / lastEnergy;
            Arrays.setAll(direction, player -> residual[player] / diagonal[player] + carried * direction[player]);
            multiply(games, shrinkage, direction, product, work);
            double length = energy / Vectors.dot(direction, product, 0, product.length);
            for (int player = 0; player < ratings.length; player++) {
                ratings[player] += length * direction[player];
                residual[player] -= length * product[player];
            }
            lastEnergy = energy;
        }
    }

    private static void multiply(Digraph games, double shrinkage, double[] x, double[] product, Work work) {
        Arrays.setAll(product, player -> shrinkage * x[player]);
        Lanczos.addProduct(games, x, product, work);
    }

    private static double[] diagonal(Digraph games, double shrinkage, Work work) {
        double[] diagonal = new double[games.nodeCount()];
        Arrays.fill(diagonal, shrinkage);
        for (int player = 0; player < diagonal.length; player++) {
            work.checkpoint(player);
            for (int edge = games.firstEdge(player), end = games.endEdge(player); edge < end; edge++) {
                diagonal[player] += games.weight(edge);
                diagonal[games.target(edge)] += games.weight(edge);
            }
        }
        return diagonal;
    }
}
