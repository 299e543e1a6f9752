package org.directedhierarchy.uncertainty;

import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.uncertainty.internal.IntervalDraws;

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
    public static final UncertaintyOptions DEFAULT = new UncertaintyOptions(
            IntervalDraws.DEFAULT.confidence(),
            IntervalDraws.DEFAULT.samples(),
            0,
            false,
            SolverOptions.DEFAULT.maxIterations());

    IntervalDraws draws() {
        return new IntervalDraws(confidence, samples);
    }
}
