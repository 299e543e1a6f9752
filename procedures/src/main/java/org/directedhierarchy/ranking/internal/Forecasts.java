package org.directedhierarchy.ranking.internal;

import java.util.function.IntToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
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
    static final long BYTES = 3L * Double.BYTES * BINS;

    private static final double MOST_STEEPNESS = 1e4;
    private static final double LEAST_MARGIN = 1e-12;
    private static final double MOST_MARGIN = 100;
    private static final double ACCURACY = 1e-9;
    private static final int MOST_EVALUATIONS = 1_000;

    private final double widest;
    private final double[] weights = new double[BINS];

    /** In units of the widest lead. */
    private final double[] leadSums = new double[BINS];

    /** The weights with each draw as a whole game each way, as it is in the likelihood of {@link Chances}. */
    private final double[] withDraws = new double[BINS];

    private double total;
    private double decided;
    private double right;

    /** Leads beyond the widest that is expected share the bins at the ends. */
    Forecasts(double widest) {
        this.widest = widest;
    }

    void add(double winnersLead, double decidedGames, double drawnGames) {
        double lead = Math.abs(winnersLead) > RoughRatings.PRECISION * widest ? winnersLead / widest : 0;
        addToBin(lead, decidedGames + drawnGames / 2, decidedGames + drawnGames);
        if (drawnGames > 0) {
            addToBin(-lead, drawnGames / 2, drawnGames);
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
        return root(this::slope, 0, MOST_STEEPNESS) / (2 * widest);
    }

    /**
     * A draw has the probability (exp(2c) − 1) σ(bd − c) σ(−bd − c). The likelihood is concave, so b is the root of its
     * slope, with the best c for each b. Without draws it is the model of β.
     */
    Chances.Model mostLikelyChances(double beta) {
        if (decided >= total || beta == 0) {
            return new Chances.Model(2 * beta, decided >= total ? 0 : mostLikelyMargin(0));
        }
        UnivariateFunction slope = steepness -> {
            double margin = mostLikelyMargin(steepness);
            return sum(bin -> withDraws[bin] * meanLead(bin) * logistic(margin - steepness * meanLead(bin))
                    - leadSums[bin] / (total + 2));
        };
        double steepness = root(slope, 0, MOST_STEEPNESS);
        return new Chances.Model(steepness / widest, mostLikelyMargin(steepness));
    }

    static double logistic(double odds) {
        return 1 / (1 + Math.exp(-odds));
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
        return sum(bin -> leadSums[bin] * (logistic(-steepness * meanLead(bin)) - 1 / (total + 2)));
    }

    /** One more game between equals is taken to be decided, or only draws would make the next one certain. */
    private double mostLikelyMargin(double steepness) {
        return root(
                margin -> -2 * (total - decided) / Math.expm1(-2 * margin)
                        - logistic(margin)
                        - sum(bin -> withDraws[bin] * logistic(margin - steepness * meanLead(bin))),
                LEAST_MARGIN,
                MOST_MARGIN);
    }

    /** Of a falling function, or else the nearer end. */
    private static double root(UnivariateFunction function, double from, double to) {
        if (function.value(from) <= 0) {
            return from;
        }
        return function.value(to) >= 0
                ? to
                : new BrentSolver(0, ACCURACY, 0).solve(MOST_EVALUATIONS, function, from, to, 1);
    }

    private double sum(IntToDoubleFunction ofBin) {
        double sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
            sum += weights[bin] > 0 ? ofBin.applyAsDouble(bin) : 0;
        }
        return sum;
    }

    private double meanLead(int bin) {
        return weights[bin] == 0 ? 0 : leadSums[bin] / weights[bin];
    }

    private void addToBin(double lead, double games, double whole) {
        int bin = Math.max(0, Math.min(BINS - 1, (int) ((lead + 1) / 2 * BINS)));
        weights[bin] += games;
        withDraws[bin] += whole;
        leadSums[bin] += games * lead;
    }
}
