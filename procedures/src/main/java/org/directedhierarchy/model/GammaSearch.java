package org.directedhierarchy.model;

import java.util.function.ToDoubleFunction;

/**
 * Finds the γ at which an expectation, which falls as γ rises, meets a target.
 *
 * <p>Expectations fall roughly as a power of γ, so Newton's method on the logarithms of both needs few steps. A step
 * that leaves the bracket, or does not halve the step before last, gives way to bisection, so the search always ends.
 *
 * @param decline minus the derivative of {@code expectation} by γ
 */
record GammaSearch(PairSum pairSum, ToDoubleFunction<PairSums> expectation, ToDoubleFunction<PairSums> decline) {
    private static final double TOLERANCE = 1e-10;
    private static final double LONGEST_STEP = Math.log(64);

    /** A γ and the sums there. */
    record Point(double gamma, PairSums sums) {}

    /** The solution between 0 and the bound, or else the end that comes closest. */
    Point solve(double target, double bound) {
        PairSums atZero = pairSum.at(0);
        double excess = Math.log(expectation.applyAsDouble(atZero) / target);
        if (!(excess > TOLERANCE)) {
            return new Point(0, atZero);
        }
        // Start where exponential decay would meet the target, which suits positions of any scale.
        double guess = excess * expectation.applyAsDouble(atZero) / decline.applyAsDouble(atZero);
        return refine(guess > 0 ? Math.min(guess, bound) : bound, target, bound);
    }

    private Point refine(double start, double target, double bound) {
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        double lastStep = Double.POSITIVE_INFINITY;
        double stepBeforeLast = Double.POSITIVE_INFINITY;
        for (double gamma = start; ; ) {
            PairSums sums = pairSum.at(gamma);
            double value = expectation.applyAsDouble(sums);
            below = value >= target ? gamma : below;
            above = value >= target ? above : gamma;
            double step = newtonStep(gamma, value, decline.applyAsDouble(sums), target);
            if (Math.abs(step) <= TOLERANCE || below == bound || above - below <= TOLERANCE * gamma) {
                return new Point(gamma, sums);
            }
            double next = Math.min(gamma * Math.exp(step), bound);
            boolean bracketed = below > 0 && above <= bound;
            if (bracketed && (next <= below || next >= above || Math.abs(step) > stepBeforeLast / 2)) {
                next = Math.sqrt(below) * Math.sqrt(above);
            }
            stepBeforeLast = lastStep;
            lastStep = Math.abs(Math.log(next / gamma));
            gamma = next;
        }
    }

    /** The change in ln γ. Where rounding has swamped the value or its slope, a long step in the right direction. */
    private static double newtonStep(double gamma, double value, double decline, double target) {
        if (value > 0 && decline > 0) {
            double step = Math.log(value / target) * value / (gamma * decline);
            return Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
        }
        return value >= target ? LONGEST_STEP : -LONGEST_STEP;
    }
}
