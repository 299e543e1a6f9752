package org.directedhierarchy.ranking.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * The share of a result's variance that the true ratings explain, 2 / (2 + α), with its 95% interval by the profile
 * likelihood. Unlike what the ratings can foretell, it does not rise with the number of games.
 */
public record Steepness(double value, double low, double high) {
    /** The 95% point of χ² with one degree of freedom. */
    private static final double CRITICAL = 3.84;
    // Steps grow, since the interval may span a thousandth of ln α or all of it.
    private static final double FIRST_STEP = 1e-4;
    private static final double GROWTH = 0.02;

    /** Takes the slope of −2 ln L by ln α, where that is least, and the range of ln α, whose ends stand for 1 and 0. */
    static Steepness of(DoubleUnaryOperator slope, double best, double from, double to) {
        DoubleUnaryOperator share = logarithm -> {
            if (logarithm <= from || logarithm >= to) {
                return logarithm <= from ? 1 : 0;
            }
            return 2 / (2 + Math.exp(logarithm));
        };
        return new Steepness(
                share.applyAsDouble(best),
                share.applyAsDouble(bound(slope, best, to)),
                share.applyAsDouble(bound(slope, best, from)));
    }

    /** Climbs the curve towards an end, until it has risen by the critical value. */
    private static double bound(DoubleUnaryOperator slope, double best, double end) {
        double height = 0;
        for (double at = best; (end - at) * (end - best) > 0; ) {
            double step = Math.copySign(FIRST_STEP + GROWTH * Math.min(1, Math.abs(at - best)), end - best);
            double rise = step * slope.applyAsDouble(at + step / 2);
            if (height + rise > CRITICAL) {
                return at + step * (CRITICAL - height) / rise;
            }
            height += rise;
            at += step;
        }
        return end;
    }
}
