package org.directedhierarchy.detect;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.cycles.Spread;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.work.Work;

/**
 * The largest cycle of groups, where it is large enough to stand for the whole network.
 *
 * @param period how many edges make one turn, at the mean advance of their stages
 */
record LeadingCycle(Cycle cycle, Spread spread, double period) {
    private static final double LEAST_CORE_SHARE = 0.1;
    private static final double MAIN_SHARE = 0.6;
    private static final double MAJORITY = 0.5;

    static Optional<LeadingCycle> of(Digraph graph, Cycles found, Work work) {
        if (found.cycles().isEmpty()) {
            return Optional.empty();
        }
        Cycle cycle = found.cycles().get(0);
        Digraph oneWay = DirectedPairs.of(graph, work);
        if (cycle.forwardEdges().length < LEAST_CORE_SHARE * oneWay.edgeCount()) {
            return Optional.empty();
        }
        Spread spread = Spread.of(oneWay, cycle, work);
        double period = CycleFit.period(oneWay, ofAdvance(spread, Math::cos), ofAdvance(spread, Math::sin), work);
        return Optional.of(new LeadingCycle(cycle, spread, period));
    }

    /**
     * Whether most edges follow the stages. Those can spread from a small cycle over a ladder around it, which winds
     * round any stages, but then the edges between the two do not follow them.
     */
    boolean isMainPattern() {
        return spread.share() >= MAIN_SHARE && (spread.coreShare() >= MAJORITY || spread.borderShare() >= MAIN_SHARE);
    }

    private static Fold.PairValue ofAdvance(Spread spread, DoubleUnaryOperator function) {
        int k = spread.stageCount();
        int[] stages = spread.stages();
        double[] byStep = IntStream.range(-k, k)
                .mapToDouble(step -> function.applyAsDouble(Angles.FULL_TURN * step / k))
                .toArray();
        return (source, target) ->
                stages[source] < 0 || stages[target] < 0 ? 0 : byStep[k + stages[target] - stages[source]];
    }
}
