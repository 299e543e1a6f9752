package org.directedhierarchy.trophic;

import org.directedhierarchy.linalg.SolverOptions;

/** How levels are found and reported. */
public record TrophicOptions(ZeroLevel zeroLevel, SelfLoops selfLoops, SolverOptions solver) {
    /** The lowest node at 0, and self-loops dropped. */
    public static TrophicOptions standard(SolverOptions solver) {
        return new TrophicOptions(ZeroLevel.MIN, SelfLoops.DROP, solver);
    }
}
