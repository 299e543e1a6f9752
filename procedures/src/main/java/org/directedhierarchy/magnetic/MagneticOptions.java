package org.directedhierarchy.magnetic;

import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.work.InputException;

/**
 * How phases are found.
 *
 * @param g the share of a full turn by which a one-way edge would like to advance
 * @param refine whether to go on from the eigenvector to a local minimum of the frustration
 */
public record MagneticOptions(double g, Normalization normalization, boolean refine, SolverOptions solver) {
    /** Every cluster has an entry in the result, empty or not. */
    public static final int MOST_CLUSTERS = 1_000_000;

    public MagneticOptions {
        if (!allows(g)) {
            throw new InputException(Diagnostic.of(
                    "gOutOfRange", Term.key("g"), " is " + g + ", but must be 0 or lie between 0.000001 and 0.5."));
        }
    }

    public static boolean allows(double g) {
        return g == 0 || (g >= 1.0 / MOST_CLUSTERS && g <= 0.5);
    }

    /** k = round(1/g), and 1 at g = 0. */
    public int clusterCount() {
        return g == 0 ? 1 : (int) Math.round(1 / g);
    }
}
