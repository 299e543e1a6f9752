package org.directedhierarchy.detect;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/**
 * A block model in which an edge stays in its group, steps to the next, steps back, or goes anywhere else, each at its
 * own rate. It puts different numbers of groups on one scale: a 6-cycle also fits 3 groups, but 6 say more of where an
 * edge ends.
 */
final class RingOfGroups {
    private static final int[] STEPS = {0, 1, -1};

    private RingOfGroups() {}

    /** The log-likelihood gained over random wiring with the same degrees, less the cost of naming each node's group. */
    static double evidence(Digraph graph, int[] groups, int groupCount, Work work) {
        double[] byStep = new double[groupCount];
        double[] sent = new double[groupCount];
        double[] received = new double[groupCount];
        for (int node = 0; node < groups.length; node++) {
            work.checkpoint(node);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int reached = groups[graph.target(edge)];
                int step = reached - groups[node];
                byStep[step < 0 ? step + groupCount : step] += graph.weight(edge);
                sent[groups[node]] += graph.weight(edge);
                received[reached] += graph.weight(edge);
            }
        }
        double total = Arrays.stream(byStep).sum();
        double gainPerEdge = 0;
        double shareElsewhere = 1;
        double chanceElsewhere = 1;
        for (int step : STEPS) {
            double share = byStep[Math.floorMod(step, groupCount)] / total;
            double chance = IntStream.range(0, groupCount)
                    .mapToDouble(
                            group -> sent[group] / total * received[Math.floorMod(group + step, groupCount)] / total)
                    .sum();
            gainPerEdge += gain(share, chance);
            shareElsewhere -= share;
            chanceElsewhere -= chance;
        }
        gainPerEdge += gain(shareElsewhere, chanceElsewhere);
        return graph.edgeCount() * gainPerEdge - groups.length * Math.log(groupCount);
    }

    private static double gain(double share, double chance) {
        return share > 0 && chance > 0 ? share * Math.log(share / chance) : 0;
    }
}
