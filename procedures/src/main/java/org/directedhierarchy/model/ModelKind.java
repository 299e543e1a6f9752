package org.directedhierarchy.model;

/** The kinds of model that users choose from. */
public enum ModelKind {
    /** Positions are levels. The objective is the incoherence F. */
    LINEAR,
    /** Positions are angles. The objective is the frustration η. */
    PERIODIC,
    /** Positions are points in any dimension. The objective is Σ A_ij ‖h_j − h_i − s‖². */
    DISTANCE;

    /** The figure that the matching spectral method lowers, from a graph's cost and its total weight. */
    public double objective(double cost, double totalWeight) {
        return switch (this) {
            case LINEAR -> cost / totalWeight;
            case PERIODIC -> 2 * cost;
            case DISTANCE -> cost;
        };
    }
}
