package org.directedhierarchy.verdict.internal;

import java.util.function.IntToDoubleFunction;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.work.Work;
import org.hipparchus.special.Erf;

/**
 * A sum over hidden pairs of terms that have mean 0 or less if there is nothing to find. Its variance is taken from the
 * terms themselves, so the test holds however the events of a pair depend on each other.
 *
 * @param rounds how many folds went into it
 */
public record Score(double sum, double squares, int rounds) {
    public static final Score NONE = new Score(0, 0, 0);

    /** Of one fold. */
    public static Score of(int pairCount, IntToDoubleFunction term, Work work) {
        double[] sums = work.sums(pairCount, 2, (from, to) -> {
            double[] part = new double[2];
            for (int pair = from; pair < to; pair++) {
                double value = term.applyAsDouble(pair);
                part[0] += value;
                part[1] += value * value;
            }
            return part;
        });
        return new Score(sums[0], sums[1], 1);
    }

    public Score plus(Score other) {
        return new Score(sum + other.sum, squares + other.squares, rounds + other.rounds);
    }

    /**
     * Each fold is predicted from the others, so two pairs can vouch for each other, which doubles the variance of a whole
     * dealing. Later dealings hide the same pairs again, and add no evidence.
     */
    private double standardError(int allRounds) {
        double overlap =
                allRounds < Folds.COUNT ? 1 + (allRounds - 1.0) / (Folds.COUNT - 1) : 2.0 * allRounds / Folds.COUNT;
        return Math.sqrt(squares * overlap);
    }

    public double z(int allRounds) {
        return squares == 0 ? 0 : sum / standardError(allRounds);
    }

    /** Against another mean than 0. A sum of very few terms is given the error of one event. */
    public double zAbove(double least, int allRounds) {
        return (sum - least) / Math.max(1, standardError(allRounds));
    }

    /** One-sided, for the best of several tries. */
    public static double pValue(double z, double tries) {
        return Math.min(1, tries * Erf.erfc(z / Math.sqrt(2)) / 2);
    }

    /** The z that has this {@link #pValue}. */
    public static double zFor(double pValue, double tries) {
        return Math.sqrt(2) * Erf.erfcInv(2 * pValue / tries);
    }
}
