package org.directedhierarchy.cycles;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;
import org.hipparchus.special.Beta;

/**
 * Stages against a ladder, on the edges between neighbouring stages. A ladder wound round a circle follows stages too,
 * so only the edges on which the two disagree are evidence.
 *
 * @param forward the edges that go one stage ahead
 * @param stagesRight those of them that do not climb the ladder
 * @param ladderRight the edges that go one stage back, and climb the ladder
 */
record Tally(double forward, double stagesRight, double ladderRight) {
    /** Levels are rough. Where they tie they foretell nothing, and the stages are right or wrong on their own. */
    private static final double TIE = 1e-3;

    static Tally of(Digraph edges, Staging staging, double[] levels, Work work) {
        double[] sums = work.sums(edges.nodeCount(), 3, (from, to) -> {
            int forward = 0;
            int stagesRight = 0;
            int ladderRight = 0;
            for (int node = from; node < to; node++) {
                for (int edge = edges.firstEdge(node), end = edges.endEdge(node); edge < end; edge++) {
                    int lean = staging.lean(node, edges.target(edge));
                    if (lean != 0) {
                        boolean climbs = levels[edges.target(edge)] - levels[node] > TIE;
                        boolean falls = levels[node] - levels[edges.target(edge)] > TIE;
                        forward += lean > 0 ? 1 : 0;
                        stagesRight += lean > 0 && !climbs ? 1 : 0;
                        ladderRight += lean < 0 && !falls ? 1 : 0;
                    }
                }
            }
            return new double[] {forward, stagesRight, ladderRight};
        });
        return new Tally(sums[0], sums[1], sums[2]);
    }

    Tally plus(Tally other) {
        return new Tally(forward + other.forward, stagesRight + other.stagesRight, ladderRight + other.ladderRight);
    }

    double closure() {
        return (stagesRight - ladderRight) / Math.max(1, forward);
    }

    /** A one-sided sign test, in which so many edges count as one independent witness. */
    double pValue(double edgesPerWitness) {
        return stagesRight == 0
                ? 1
                : Beta.regularizedBeta(0.5, stagesRight / edgesPerWitness, ladderRight / edgesPerWitness + 1);
    }
}
