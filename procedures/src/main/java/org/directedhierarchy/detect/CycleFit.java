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
record CycleFit(int clusterCount, double period, double evidence) {
    /** Takes a network's {@link NetFlow}. */
    static CycleFit of(Digraph flow, List<Integer> clusterCounts, Work work) {
        Laplacian laplacian = Laplacian.of(flow, work);
        Digraph oneWay = DirectedPairs.of(flow, work);
        return clusterCounts.stream()
                .map(k -> {
                    RoughPhases phases = RoughPhases.of(laplacian, 1.0 / k, work);
                    return new CycleFit(
                            k,
                            period(oneWay, phases::cosine, phases::sine, work),
                            RingOfGroups.evidence(flow, phases.clusters(k, work), k, work));
                })
                .max(Comparator.comparingDouble(CycleFit::evidence))
                .orElseThrow();
    }

    /** A full turn over the mean advance of the edges, from the cosine and sine of each one's. */
    static double period(Digraph oneWay, Fold.PairValue cosine, Fold.PairValue sine, Work work) {
        double[] sum = work.sums(oneWay.nodeCount(), 2, (from, to) -> {
            double re = 0;
            double im = 0;
            for (int node = from; node < to; node++) {
                for (int edge = oneWay.firstEdge(node); edge < oneWay.endEdge(node); edge++) {
                    re += cosine.of(node, oneWay.target(edge));
                    im += sine.of(node, oneWay.target(edge));
                }
            }
            return new double[] {re, im};
        });
        return Angles.FULL_TURN / Math.atan2(sum[1], sum[0]);
    }
}
