package org.directedhierarchy.linalg.internal.eigen;

import java.util.BitSet;

/**
 * An eigenvalue and its vector, which has unit length in the masses, and how the search for them went.
 *
 * @param phaseless empty unless the vector was converged entry by entry
 */
public record FoundPair(double value, double[] vector, BitSet phaseless, boolean converged, int iterations) {
    FoundPair after(int earlierIterations) {
        int total = (int) Math.min(Integer.MAX_VALUE, (long) iterations + earlierIterations);
        return new FoundPair(value, vector, phaseless, converged, total);
    }
}
