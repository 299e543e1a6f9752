package org.directedhierarchy.linalg.internal.eigen;

import org.directedhierarchy.collect.internal.ArgMax;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.matrix.TreeSearch;
import org.directedhierarchy.work.Work;

/** On a mesh or a strip, a localised vector falls by a steady factor per hop, and the digits of a double can run out. */
final class Fading {
    // Below this the squares in the inner products underflow.
    private static final double SMALLEST_TARGET = 1e-140;
    // Below this, what is left of other eigenvectors may outweigh the entries.
    private static final double RESOLVED_SHARE_OF_DIGITS = 0.7;
    private static final int FEWEST_NODES_TO_HURRY = 20_000;

    private Fading() {}

    /** Whether a residual can no longer be brought down to this target. */
    static boolean isOutOfReach(double target) {
        return target < SMALLEST_TARGET;
    }

    /** Whether it will come to that before the farthest node, at the rate at which the vector falls from its peak. */
    static boolean isForeseen(LaplacianMatrix matrix, double[] amplitudes, double reached, Work work) {
        if (!matrix.tree.isLong()) {
            return false;
        }
        double resolved = Math.pow(reached, RESOLVED_SHARE_OF_DIGITS);
        int peak = ArgMax.of(amplitudes);
        int hopsResolved = 1 + TreeSearch.eccentricity(matrix, peak, node -> amplitudes[node] > resolved, work);
        int hops = TreeSearch.eccentricity(matrix, peak, node -> true, work);
        // The rate is only an estimate, and a small graph can afford to make sure.
        double digits = -Math.log10(SMALLEST_TARGET) * (amplitudes.length < FEWEST_NODES_TO_HURRY ? 2 : 1);
        return Math.log10(amplitudes[peak] / resolved) * hops / hopsResolved > digits;
    }
}
