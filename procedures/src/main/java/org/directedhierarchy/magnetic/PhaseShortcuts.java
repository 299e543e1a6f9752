package org.directedhierarchy.magnetic;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.work.Work;

/** Phases of a connected graph at less cost, for a caller that knows or needs more or less than {@link MagneticPhases} does. */
@API(status = INTERNAL)
public final class PhaseShortcuts {
    private PhaseShortcuts() {}

    /** Without the search for a second eigenvector that does as well. */
    public static MagneticPhases unchecked(Digraph graph, Laplacian laplacian, MagneticOptions options, Work work) {
        return PhaseCollector.collect(
                graph, laplacian, options, whole -> ComponentPhases.of(whole, options, false, work), work);
    }

    /** Refined from a start that is near the answer, with no eigenvector. */
    public static MagneticPhases refinedFrom(
            double[] start, Digraph graph, Laplacian laplacian, MagneticOptions options, Work work) {
        return PhaseCollector.collect(
                graph, laplacian, options, whole -> ComponentPhases.refinedFrom(start, whole, options, work), work);
    }
}
