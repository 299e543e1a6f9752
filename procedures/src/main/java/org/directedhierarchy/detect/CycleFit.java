package org.directedhierarchy.detect;

import java.util.Comparator;
import java.util.List;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.magnetic.RoughPhases;
import org.directedhierarchy.work.Work;

/**
 * The cycle that suits a whole network's phases best.
 *
 * @param period how many edges make one turn, at their mean advance
 * @param evidence as {@link RingOfGroups} scores its clusters
 */
record CycleFit(int clusterCount, double period, double evidence, int[] clusters) {
    /** Takes a network's {@link NetFlow}. */
    static CycleFit of(Digraph flow, List<Integer> clusterCounts, Work work) {
        Laplacian laplacian = Laplacian.of(flow, work);
        Digraph oneWay = DirectedPairs.of(flow, work);
        return clusterCounts.stream()
                .map(k -> {
                    RoughPhases phases = RoughPhases.of(laplacian, 1.0 / k, work);
                    int[] clusters = phases.clusters(k, work);
                    return new CycleFit(
                            k, period(oneWay, phases, work), RingOfGroups.evidence(flow, clusters, k, work), clusters);
                })
                .max(Comparator.comparingDouble(CycleFit::evidence))
                .orElseThrow();
    }

    /** A full turn over the mean advance of the edges. */
    private static double period(Digraph oneWay, RoughPhases phases, Work work) {
        double[] sum = work.sums(oneWay.nodeCount(), 2, (from, to) -> {
            double re = 0;
            double im = 0;
            for (int node = from; node < to; node++) {
                for (int edge = oneWay.firstEdge(node); edge < oneWay.endEdge(node); edge++) {
                    re += phases.cosine(node, oneWay.target(edge));
                    im += phases.sine(node, oneWay.target(edge));
                }
            }
            return new double[] {re, im};
        });
        return Angles.FULL_TURN / Math.atan2(sum[1], sum[0]);
    }
}
