package org.directedhierarchy.cycles;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.work.Work;

/**
 * A cycle's stages, spread to the nodes that fit one but do not go round themselves, such as those that only send. It
 * shows whether the cycle is the pattern of the whole network.
 *
 * @param stages by node, with −1 where none fits. Members keep theirs.
 * @param share of all one-way edges, those that then go one stage ahead
 * @param coreShare of all one-way edges, those that do so between members
 * @param borderShare of the one-way edges between members and other nodes, those that do so
 */
public record Spread(int stageCount, int[] stages, double share, double coreShare, double borderShare) {
    /** Takes the {@link DirectedPairs} of the graph that the cycle was found in. */
    public static Spread of(Digraph oneWay, Cycle cycle, Work work) {
        byte[] core = Staging.nobody(oneWay.nodeCount());
        for (int place = 0; place < cycle.members().length; place++) {
            core[cycle.members()[place]] = (byte) cycle.stages()[place];
        }
        Staging spread = new Settling(new Arcs(oneWay, work), cycle.stageCount(), core.clone(), work)
                .run(Settling.SWEEPS, node -> core[node] == Staging.OUTSIDE);
        double[] sums = work.sums(core.length, 3, (from, to) -> count(oneWay, core, spread, from, to));
        int[] stages = new int[core.length];
        Arrays.setAll(stages, node -> spread.stages()[node]);
        return new Spread(
                cycle.stageCount(),
                stages,
                sums[0] / oneWay.edgeCount(),
                (double) cycle.forwardEdges().length / oneWay.edgeCount(),
                sums[2] / Math.max(1, sums[1]));
    }

    /** The forward edges, the border's edges, and the border's forward edges, out of a range of nodes. */
    private static double[] count(Digraph oneWay, byte[] core, Staging spread, int from, int to) {
        int forward = 0;
        int border = 0;
        int borderForward = 0;
        for (int node = from; node < to; node++) {
            for (int edge = oneWay.firstEdge(node), end = oneWay.endEdge(node); edge < end; edge++) {
                int target = oneWay.target(edge);
                int ahead = spread.lean(node, target) > 0 ? 1 : 0;
                forward += ahead;
                if ((core[node] == Staging.OUTSIDE) != (core[target] == Staging.OUTSIDE)) {
                    border++;
                    borderForward += ahead;
                }
            }
        }
        return new double[] {forward, border, borderForward};
    }
}
