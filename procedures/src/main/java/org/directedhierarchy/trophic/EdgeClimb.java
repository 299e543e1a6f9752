package org.directedhierarchy.trophic;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Ranks;

/**
 * How one edge sits on the ladder.
 *
 * @param advance the target's level minus the source's
 */
public record EdgeClimb(double advance) {
    public static EdgeClimb of(Digraph graph, double[] levels, int source, int edge) {
        return new EdgeClimb(levels[graph.target(edge)] - levels[source]);
    }

    /** The squared distance from a climb of one level, unweighted. */
    public double cost() {
        return (advance - 1) * (advance - 1);
    }

    /** Whether the edge goes down by more than rounding noise. */
    public boolean downward() {
        return advance < -Ranks.TIE;
    }
}
