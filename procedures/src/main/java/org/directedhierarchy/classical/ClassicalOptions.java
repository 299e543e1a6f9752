package org.directedhierarchy.classical;

import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.trophic.SelfLoops;

/**
 * How classical levels are found.
 *
 * @param selfLoops whether a node's own weight counts among its sources, for its level and its omnivory
 * @param solver its tolerance is relative to each level
 */
public record ClassicalOptions(SelfLoops selfLoops, SolverOptions solver) {
    public static final ClassicalOptions DEFAULT = new ClassicalOptions(SelfLoops.KEEP, SolverOptions.DEFAULT);
}
