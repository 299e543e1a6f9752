package org.directedhierarchy.detect;

import org.hipparchus.special.Erf;

/**
 * The sums of a predictor's marks on hidden pairs: +1 for right, −1 for wrong and 0 for no prediction.
 *
 * @param dealings how often each pair was hidden
 */
record Scores(long pairs, long sum, long squares, int folds, int dealings) {
    static Scores of(byte[] marks) {
        return above(marks, new byte[marks.length]);
    }

    /** One predictor's lead over another, pair by pair. */
    static Scores above(byte[] marks, byte[] baseline) {
        long sum = 0;
        long squares = 0;
        for (int pair = 0; pair < marks.length; pair++) {
            long difference = marks[pair] - (long) baseline[pair];
            sum += difference;
            squares += difference * difference;
        }
        return new Scores(marks.length, sum, squares, 1, 1);
    }

    /** With another fold of the same dealing. */
    Scores plus(Scores other) {
        return new Scores(pairs + other.pairs, sum + other.sum, squares + other.squares, folds + other.folds, 1);
    }

    /** With the same pairs dealt again, which steadies the figures but adds no evidence. */
    Scores averagedWith(Scores other) {
        return new Scores(
                pairs + other.pairs, sum + other.sum, squares + other.squares, folds, dealings + other.dealings);
    }

    int count() {
        return (int) (pairs / dealings);
    }

    /** How many pairs got a prediction. */
    int predicted() {
        return (int) (squares / dealings);
    }

    /** No prediction counts as half right. */
    double accuracy() {
        return 0.5 + sum / (2.0 * Math.max(1, pairs));
    }

    /** Standard deviations above a fair coin. */
    double z() {
        // Each of several folds is predicted from the others, so two pairs can vouch for each other: twice the
        // variance.
        int overlap = folds > 1 ? 2 : 1;
        return squares == 0 ? 0 : sum / Math.sqrt((double) overlap * dealings * squares);
    }

    /** The one-sided p-value of the best of several tries. */
    static double pValue(double z, int tries) {
        return Math.min(1, tries * Erf.erfc(z / Math.sqrt(2)) / 2);
    }
}
