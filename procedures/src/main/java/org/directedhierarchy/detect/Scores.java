package org.directedhierarchy.detect;

import java.util.List;
import org.hipparchus.special.Erf;

/** One predictor's marks on the hidden pairs, fold by fold: +1 for right, −1 for wrong and 0 for no prediction. */
record Scores(List<byte[]> folds) {
    int count() {
        return folds.stream().mapToInt(marks -> marks.length).sum();
    }

    /** How many pairs got a prediction. */
    int predicted() {
        return (int) moments(this, 0).squares();
    }

    /** No prediction counts as half right. */
    double accuracy() {
        return 0.5 + moments(this, 0).sum() / (2.0 * Math.max(1, count()));
    }

    /** Standard deviations above a fair coin. */
    double z() {
        return z(moments(this, 0));
    }

    /** Standard deviations above another predictor, pair by pair. */
    double zAbove(Scores other) {
        return z(moments(other, 1));
    }

    /** The one-sided p-value of the best of several tries. */
    static double pValue(double z, int tries) {
        return Math.min(1, tries * Erf.erfc(z / Math.sqrt(2)) / 2);
    }

    // Each of several folds is predicted from the others, so two pairs can vouch for each other: twice the variance.
    private double z(Moments moments) {
        int overlap = folds.size() > 1 ? 2 : 1;
        return moments.squares() == 0 ? 0 : moments.sum() / Math.sqrt((double) overlap * moments.squares());
    }

    private Moments moments(Scores baseline, int baselineShare) {
        long sum = 0;
        long squares = 0;
        for (int fold = 0; fold < folds.size(); fold++) {
            byte[] marks = folds.get(fold);
            byte[] baseMarks = baseline.folds.get(fold);
            for (int pair = 0; pair < marks.length; pair++) {
                long difference = marks[pair] - (long) baselineShare * baseMarks[pair];
                sum += difference;
                squares += difference * difference;
            }
        }
        return new Moments(sum, squares);
    }

    private record Moments(long sum, long squares) {}
}
