package org.directedhierarchy.degrees;

import java.util.Arrays;

/** F of the rewired networks so far, against the network's own. */
record Draws(double own, int edgeCount, double[] values) {
    private static final double DEVIATIONS = 3;
    /** On a large network any lean is significant, so F must also be lower by this share. */
    private static final double LEAST_GAP = 0.01;

    private static final double ROUNDING = 1e-6;
    private static final int FEWEST_FOR_A_DEVIATION = 5;

    Draws and(double value) {
        double[] more = Arrays.copyOf(values, values.length + 1);
        more[values.length] = value;
        return new Draws(own, edgeCount, more);
    }

    boolean isBeyond() {
        return gap() > Math.max(DEVIATIONS * deviation(), leastGap());
    }

    /** Whether other draws could decide otherwise, within so many standard errors. */
    boolean isClose(double errors) {
        double ofMean = errors * deviation() / Math.sqrt(values.length);
        double ofDeviation = errors * deviation() / Math.sqrt(2.0 * values.length);
        double ofBoth = Math.hypot(ofMean, DEVIATIONS * ofDeviation);
        double lead = gap() - DEVIATIONS * deviation();
        return isBeyond()
                ? (lead < ofBoth || gap() - ofMean < leastGap())
                : (lead > -ofBoth && gap() + ofMean > leastGap());
    }

    private double gap() {
        return mean() - own;
    }

    private double leastGap() {
        return LEAST_GAP * mean() + ROUNDING;
    }

    private double mean() {
        return Arrays.stream(values).average().orElseThrow();
    }

    /** With too few draws to measure it, that of a mean of independent edges stands in, which is larger. */
    private double deviation() {
        double mean = mean();
        if (values.length < FEWEST_FOR_A_DEVIATION) {
            return Math.sqrt(mean * (1 - Math.min(1, mean)) / edgeCount);
        }
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return Math.sqrt(squares / (values.length - 1));
    }
}
