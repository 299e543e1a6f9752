package org.directedhierarchy.magnetic;

import org.directedhierarchy.graph.Digraph;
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
        int target = graph.target(edge);
        int reverse = graph.findEdge(/* source= */ target, /* target= */ source);
        // Halves, so that the sum of two huge weights stays finite.
        double out = graph.weight(edge) / 2;
        double back = reverse < 0 ? 0 : graph.weight(reverse) / 2;
        double lead = reverse < 0 ? 1 : (out - back) / (out + back);
        double advance = Angles.signed(phases[target] - phases[source]);
        double chord = 2 * Math.sin((advance - Angles.FULL_TURN * g * lead) / 2);
        return new EdgeTurn(advance, chord * chord, reverse < 0 && Math.sin(advance) < -Ranks.TIE);
    }
}
