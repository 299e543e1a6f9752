package org.directedhierarchy.ranking.internal;

import java.util.OptionalDouble;
import java.util.Set;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.uncertainty.internal.IntervalDraws;

/**
 * How a ranking is found.
 *
 * @param shrinkage α, or nothing to take the most likely
 * @param parts what is wanted beside the ratings and places, since each takes more solves
 */
record RankingOptions(
        OptionalDouble shrinkage, Set<Part> parts, IntervalDraws draws, long randomSeed, SolverOptions solver) {
    enum Part {
        ERRORS,
        /** They bring the errors with them. */
        INTERVALS,
        HELD_OUT
    }

    boolean wants(Part part) {
        return parts.contains(part);
    }

    boolean wantsErrors() {
        return wants(Part.ERRORS) || wants(Part.INTERVALS);
    }
}
