package org.directedhierarchy.uncertainty.internal;

import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.Types;

/**
 * The draws behind an interval of ranks.
 *
 * @param confidence the share of draws that the interval holds
 * @param samples the draws that were asked for
 */
public record IntervalDraws(double confidence, int samples) {
    public static final IntervalDraws DEFAULT = new IntervalDraws(0.95, 200);

    public static final Key<Integer> SAMPLES =
            Key.of("samples", Types.integer(1, 100_000)).orElse(DEFAULT.samples);
    public static final Key<Double> CONFIDENCE = Key.of(
                    "confidence",
                    Types.number("a number above 0 and at most 0.9999", share -> share > 0 && share <= 0.9999))
            .orElse(DEFAULT.confidence);

    /** Keeps a count that is whole on paper, such as 2 / (1 − 0.9), from rounding the wrong way. */
    private static final double SLACK = 1e-6;

    /** Enough to show the confidence: the least and greatest of K enclose a further one with chance (K − 1)/(K + 1). */
    public int count() {
        return Math.max(samples, (int) Math.ceil(2 / (1 - confidence) - SLACK) - 1);
    }

    /** An interval runs from the draw this far from the bottom to the one this far from the top, counting from 1. */
    public int tailLength() {
        return Math.max(1, (int) ((count() + 1) * (1 - confidence) / 2 + SLACK));
    }
}
