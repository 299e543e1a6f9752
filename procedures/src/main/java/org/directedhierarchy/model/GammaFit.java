package org.directedhierarchy.model;

/** How the decay rate γ is chosen. */
public enum GammaFit {
    /** The γ of highest likelihood, from 0 to 1e6. */
    MLE,
    /** The best of 0, 0.5, … 20, as in the paper's table. */
    GRID,
    /** The γ at which the model expects as many edges as there are. */
    DENSITY
}
