package org.directedhierarchy.detect;

import java.util.Comparator;
import java.util.List;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.magnetic.RoughPhases;
import org.directedhierarchy.work.Work;
import org.hipparchus.complex.Complex;

/**
 * The cycle that suits a whole network best, and whether it is one. A line can be wound round a circle, but then its
 * edges advance by whatever g asks of them. A true cycle must close, and holds its advance when g is detuned.
 *
 * @param period how many edges make one turn, at their mean advance
 * @param lock 1 if the mean advance of hidden edges ignores g, and 0 if it follows g
 */
record CycleFit(int clusterCount, double period, double lock) {
    private static final double DETUNING = 0.1;

    private record Candidate(int clusterCount, double evidence, double advance) {}

    /** Sums of e^{i(θ_j − θ_i)} on either side of the chosen g. */
    private record Detuned(Complex slower, Complex faster) {
        Detuned plus(Detuned other) {
            return new Detuned(slower.add(other.slower), faster.add(other.faster));
        }
    }

    static CycleFit of(Digraph graph, DetectOptions options, Work work) {
        Digraph flow = NetFlow.of(graph, work);
        TestPairs pairs = new TestPairs(flow, options.seed(), work);
        Candidate best = bestCandidate(flow, pairs, options.clusterCounts(), work);
        int k = best.clusterCount();
        return new CycleFit(k, Angles.FULL_TURN / best.advance(), lock(flow, pairs, 1.0 / k, work));
    }

    private static Candidate bestCandidate(Digraph flow, TestPairs pairs, List<Integer> clusterCounts, Work work) {
        Laplacian laplacian = Laplacian.of(flow, work);
        return clusterCounts.stream()
                .map(k -> {
                    RoughPhases phases = RoughPhases.of(laplacian, 1.0 / k, work);
                    double evidence = RingOfGroups.evidence(flow, phases.clusters(k, work), k, work);
                    return new Candidate(k, evidence, meanAdvance(flow, pairs, phases, work));
                })
                .max(Comparator.comparingDouble(Candidate::evidence))
                .orElseThrow();
    }

    private static double meanAdvance(Digraph flow, TestPairs pairs, RoughPhases phases, Work work) {
        double[] sum = work.sums(flow.nodeCount(), 2, (from, to) -> {
            double re = 0;
            double im = 0;
            for (int node = from; node < to; node++) {
                for (int edge = flow.firstEdge(node); edge < flow.endEdge(node); edge++) {
                    if (pairs.isTested(edge)) {
                        re += phases.cosine(node, flow.target(edge));
                        im += phases.sine(node, flow.target(edge));
                    }
                }
            }
            return new double[] {re, im};
        });
        return Math.atan2(sum[1], sum[0]);
    }

    // Edges in view always follow g a little, by pulling on their own ends. Hidden ones cannot.
    private static double lock(Digraph flow, TestPairs pairs, double g, Work work) {
        Detuned sums = Fold.map(
                        flow,
                        pairs,
                        work,
                        fold -> new Detuned(
                                hiddenTurns(fold, (1 - DETUNING) * g, work),
                                hiddenTurns(fold, (1 + DETUNING) * g, work)))
                .stream()
                .reduce(Detuned::plus)
                .orElseThrow();
        double followed = sums.faster().getArgument() - sums.slower().getArgument();
        return 1 - followed / (2 * DETUNING * g * Angles.FULL_TURN);
    }

    private static Complex hiddenTurns(Fold fold, double g, Work work) {
        if (!fold.isPredictable()) {
            return Complex.ZERO;
        }
        RoughPhases phases = RoughPhases.of(fold.visible(), g, work);
        return new Complex(fold.sum(phases::cosine, work), fold.sum(phases::sine, work));
    }
}
