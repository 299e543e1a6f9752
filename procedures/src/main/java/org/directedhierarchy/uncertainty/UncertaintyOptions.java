package org.directedhierarchy.uncertainty;

import org.directedhierarchy.linalg.SolverOptions;

/**
 * How the uncertainty of levels is found.
 *
 * @param confidence the share of draws that a node's interval of ranks holds
 * @param samples the draws, which are raised to the fewest that can show the confidence
 * @param countsRelationships whether a weight is a number of observations, and not the precision of one
 * @param maxIterations of each draw's solve
 */
public record UncertaintyOptions(
        double confidence, int samples, long randomSeed, boolean countsRelationships, int maxIterations) {
    public static final UncertaintyOptions DEFAULT =
            new UncertaintyOptions(0.95, 200, 0, false, SolverOptions.DEFAULT.maxIterations());

    /** Keeps a count that is whole on paper, such as 2 / (1 − 0.9), from rounding the wrong way. */
    private static final double SLACK = 1e-6;

    /** The draws behind an interval. The least and greatest of K enclose a further one with chance (K − 1)/(K + 1). */
    int intervalDraws() {
        return Math.max(samples, (int) Math.ceil(2 / (1 - confidence) - SLACK) - 1);
    }

    /** An interval runs from the draw this far from the bottom to the one this far from the top, counting from 1. */
    int tailLength() {
        return Math.max(1, (int) ((intervalDraws() + 1) * (1 - confidence) / 2 + SLACK));
    }
}
