package org.directedhierarchy.magnetic;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.NetDirection;
import org.directedhierarchy.graph.Ranks;

/**
 * How one edge sits on the circle.
 *
 * @param advance the target's phase minus the source's, in (−π, π]
 * @param cost the squared distance between the target and where its pair of nodes would like it, unweighted
 * @param backward whether the edge is one-way and turns against the cycle
 */
public record EdgeTurn(double advance, double cost, boolean backward) {
    public static EdgeTurn of(Digraph graph, double[] phases, double g, int source, int edge) {
        double advance = Angles.signed(phases[graph.target(edge)] - phases[source]);
        double chord = 2 * Math.sin((advance - Angles.FULL_TURN * g * NetDirection.lead(graph, source, edge)) / 2);
        return new EdgeTurn(
                advance, chord * chord, Math.sin(advance) < -Ranks.TIE && NetDirection.isOneWay(graph, source, edge));
    }
}
