package org.directedhierarchy.ranking.internal;

import java.util.Arrays;
import java.util.Optional;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.uncertainty.internal.ExactCovariance;
import org.directedhierarchy.uncertainty.internal.IntervalDraws;
import org.directedhierarchy.uncertainty.internal.LevelCovariance;
import org.directedhierarchy.uncertainty.internal.RankTails;
import org.directedhierarchy.uncertainty.internal.SampledCovariance;
import org.directedhierarchy.work.Work;

/**
 * How sure the ratings are. About their mean they have the covariance σ²((Λ + αI)⁻¹ − 11ᵀ/(nα)), which is that of the
 * anchored graph's levels about the players' mean. An interval holds the middle places that a player takes in draws from it.
 *
 * @param bestPlaces empty unless intervals were asked for, as are the worst
 */
record RatingErrors(double[] standardErrors, int[] bestPlaces, int[] worstPlaces, Convergence convergence) {
    /** Games without an upset leave room for this many, at 95%: the rule of three (Hanley and Lippman-Hand). */
    private static final double UNSEEN_UPSETS = 3;

    /** A win was expected and a loss came. */
    private static final double SQUARED_ERROR_OF_AN_UPSET = 4;

    static RatingErrors of(Ratings ratings, double gameCount, RankingOptions options, Work work) {
        boolean withIntervals = options.wants(RankingOptions.Part.INTERVALS);
        work.phase("finding standard errors");
        int playerCount = ratings.values().length;
        LaplacianMatrix anchored = new LaplacianMatrix(ratings.anchored(), work);
        double sigma = Math.sqrt(ratings.noise() / anchored.weightScale);
        int[] best = new int[withIntervals ? playerCount : 0];
        int[] worst = new int[best.length];
        try (LevelCovariance covariance = covariance(anchored, options, work)) {
            if (withIntervals) {
                double spread = Math.sqrt(plausibleNoise(ratings.noise(), gameCount) / anchored.weightScale);
                RankTails tails =
                        covariance.drawRanks(ratings.values(), spread, options.draws(), options.randomSeed(), work);
                Arrays.setAll(best, player -> playerCount - tails.high(player));
                Arrays.setAll(worst, player -> playerCount - tails.low(player));
            } else if (!covariance.isExact()) {
                covariance.drawMany(options.draws().samples(), options.randomSeed(), work, draw -> {});
            }
            double[] errors = Arrays.stream(covariance.variances(), 0, playerCount)
                    .map(variance -> sigma * Math.sqrt(variance))
                    .toArray();
            return new RatingErrors(errors, best, worst, covariance.convergence());
        }
    }

    /** Beyond the ratings and one solve. */
    static long bytes(long playerCount, long edgeCount, IntervalDraws draws) {
        long factored = ExactCovariance.bytes(
                Math.min(playerCount, LevelCovariance.MOST_EXACT_NODES) + 1, edgeCount + playerCount);
        return 4L * Double.BYTES * playerCount
                + Math.max(factored, SampledCovariance.bytes(playerCount + 1))
                + RankTails.bytes(playerCount, draws.tailLength());
    }

    /** σ² is not known but fitted, and a few wins and losses often fit by luck so well that it comes out near 0. */
    private static double plausibleNoise(double fitted, double gameCount) {
        return (gameCount * fitted + UNSEEN_UPSETS * SQUARED_ERROR_OF_AN_UPSET) / (gameCount + UNSEEN_UPSETS);
    }

    private static LevelCovariance covariance(LaplacianMatrix anchored, RankingOptions options, Work work) {
        int playerCount = anchored.nodeCount() - 1;
        double[] shares = new double[playerCount + 1];
        Arrays.fill(shares, 0, playerCount, 1.0 / playerCount);
        Optional<LevelCovariance> exact = playerCount <= LevelCovariance.MOST_EXACT_NODES
                ? ExactCovariance.of(anchored, shares, work)
                : Optional.empty();
        return exact.orElseGet(
                () -> new SampledCovariance(anchored, shares, options.solver().maxIterations(), work));
    }
}
