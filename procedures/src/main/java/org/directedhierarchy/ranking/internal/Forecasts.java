package org.directedhierarchy.ranking.internal;

import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * How far the winners of hidden games were rated above the losers, and what that says of the next game: the higher by
 * d wins with probability 1/(1 + exp(−2βd)). A draw is half a win for each.
 *
 * <p>Leads are gathered in narrow bins, each at the mean of what it holds, so that fitting β takes no pass over the games.
 */
final class Forecasts {
    private static final int BINS = 8_192;
    static final long BYTES = 2L * Double.BYTES * BINS;

    private static final double MOST_STEEPNESS = 1e4;
    private static final double ACCURACY = 1e-9;
    private static final int MOST_EVALUATIONS = 1_000;

    private final double widest;
    private final double[] weights = new double[BINS];

    /** In units of the widest lead. */
    private final double[] leadSums = new double[BINS];

    private double total;
    private double decided;
    private double right;

    /** Leads beyond the widest that is expected share the bins at the ends. */
    Forecasts(double widest) {
        this.widest = widest;
    }

    void add(double winnersLead, double decidedGames, double drawnGames) {
        double lead = Math.abs(winnersLead) > RoughRatings.PRECISION * widest ? winnersLead / widest : 0;
        addToBin(lead, decidedGames + drawnGames / 2);
        if (drawnGames > 0) {
            addToBin(-lead, drawnGames / 2);
        }
        total += decidedGames + drawnGames;
        decided += decidedGames;
        right += decidedGames * (1 + Math.signum(lead)) / 2;
    }

    /** The share of decided games that the higher rated won, with equals counting half. Null if all were drawn. */
    @Nullable
    Double accuracy() {
        return decided == 0 ? null : Double.valueOf(right / decided);
    }

    /** The likelihood is concave, so its slope has at most one root. */
    double mostLikelyBeta() {
        if (slope(0) <= ACCURACY * total) {
            return 0;
        }
        double steepness = slope(MOST_STEEPNESS) >= 0
                ? MOST_STEEPNESS
                : new BrentSolver(0, ACCURACY, 0).solve(MOST_EVALUATIONS, this::slope, 0, MOST_STEEPNESS, 1);
        return steepness / (2 * widest);
    }

    /** The mean of −ln P(what happened). */
    double logLoss(double beta) {
        double loss = 0;
        for (int bin = 0; bin < BINS; bin++) {
            double odds = 2 * beta * widest * meanLead(bin);
            loss += weights[bin] * (Math.log1p(Math.exp(-Math.abs(odds))) + Math.max(0, -odds));
        }
        return loss / total;
    }

    /** One game in W + 2 is taken to be an upset (Platt), or a few games without any would make the next one certain. */
    private double slope(double steepness) {
        double sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
            if (weights[bin] > 0) {
                sum += leadSums[bin] * (1 / (1 + Math.exp(steepness * meanLead(bin))) - 1 / (total + 2));
            }
        }
        return sum;
    }

    private double meanLead(int bin) {
        return weights[bin] == 0 ? 0 : leadSums[bin] / weights[bin];
    }

    private void addToBin(double lead, double games) {
        int bin = Math.max(0, Math.min(BINS - 1, (int) ((lead + 1) / 2 * BINS)));
        weights[bin] += games;
        leadSums[bin] += games * lead;
    }
}
