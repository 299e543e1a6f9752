package org.directedhierarchy.detect;

import java.util.Optional;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.cycles.Spread;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.work.Work;

/**
 * The largest cycle of groups, where it is large enough to bear on the verdict.
 *
 * @param rivalled whether a cycle of another length is nearly as large
 */
record LeadingCycle(Cycle cycle, Spread spread, boolean rivalled) {
    private static final double LEAST_CORE_SHARE = 0.05;
    private static final double MAIN_SHARE = 0.6;
    private static final double MAIN_SHARE_IF_SPANNING = 0.45;
    private static final double SPANNING = 0.7;
    private static final double LEAST_REACH = 0.5;
    private static final double RIVAL_SHARE = 0.5;
    private static final double LEAST_BORDER_AGREEMENT = 0.25;

    /** Takes the network's one-way edges. */
    static Optional<LeadingCycle> of(Digraph oneWay, Cycles found, Work work) {
        return found.cycles().stream()
                .limit(1)
                .filter(cycle -> cycle.forwardEdges().length >= LEAST_CORE_SHARE * oneWay.edgeCount())
                .map(cycle -> new LeadingCycle(
                        cycle,
                        Spread.of(oneWay, cycle, work),
                        found.cycles().stream().anyMatch(other -> rivals(other, cycle))))
                .findFirst();
    }

    /** Whether enough edges follow the stages, and the rest of the network is not merely wound round them. */
    boolean isMainPattern() {
        return !isOnlyAPart()
                && spread.innerShare() + spread.borderShare() >= LEAST_REACH
                && spread.share() >= (spans() ? MAIN_SHARE_IF_SPANNING : MAIN_SHARE);
    }

    /** Whether much of the network lies outside it, and pays no heed to its stages. */
    boolean isOnlyAPart() {
        return !spans() && (rivalled || spread.borderAgreement() < LEAST_BORDER_AGREEMENT);
    }

    /** How many edges make one turn, at the mean advance of their stages. */
    double period() {
        int stageCount = cycle.stageCount();
        double re = 0;
        double im = 0;
        for (int from = 0; from < stageCount; from++) {
            for (int to = 0; to < stageCount; to++) {
                double advance = Angles.FULL_TURN * (to - from) / stageCount;
                re += spread.flows().count(from, to) * Math.cos(advance);
                im += spread.flows().count(from, to) * Math.sin(advance);
            }
        }
        return Angles.FULL_TURN / Math.atan2(im, re);
    }

    private static boolean rivals(Cycle other, Cycle largest) {
        return other.stageCount() != largest.stageCount() && other.share() >= RIVAL_SHARE * largest.share();
    }

    private boolean spans() {
        return spread.innerShare() >= SPANNING;
    }
}
