package org.directedhierarchy.detect;

import java.util.List;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.degrees.Rewiring;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The tests on hidden pairs, and what they say together.
 *
 * @param main absent unless a cycle takes in much of the network
 */
record PairEvidence(
        Strengths strengths,
        @Nullable MainCycle main,
        HeldOutContest test,
        @Nullable Rewiring rewiring) {
    /** What needs the one-way edges, which are thus in memory neither during the search nor beside the folds. */
    private record OneWayFindings(
            int pairCount,
            Strengths strengths,
            @Nullable MainCycle main,
            @Nullable Rewiring rewiring) {
        static OneWayFindings of(Digraph graph, Cycles cycles, long seed, Work work) {
            Digraph oneWay = DirectedPairs.of(graph, work);
            Digraph events = graph.isWeighted() ? EventScale.of(graph, work) : oneWay;
            return new OneWayFindings(
                    oneWay.edgeCount(),
                    Strengths.of(events, graph.isWeighted() ? events : graph, cycles, work),
                    MainCycle.of(graph, events, oneWay, cycles, work)
                            .filter(MainCycle::isLarge)
                            .orElse(null),
                    oneWay.edgeCount() == 0 ? null : Rewiring.of(graph, oneWay, seed, work));
        }
    }

    static PairEvidence of(Digraph graph, Cycles cycles, DetectOptions options, Work work) {
        OneWayFindings found = OneWayFindings.of(graph, cycles, options.seed(), work);
        List<Integer> lengths = found.main == null
                ? options.clusterCounts()
                : List.of(options.clusterCountFor(found.main.largest().stageCount()));
        return new PairEvidence(
                found.strengths,
                found.main,
                HeldOutContest.of(graph, found.pairCount, lengths, options, work),
                found.rewiring);
    }

    Structure structure() {
        return dominance() >= 1 ? Structure.PERIODIC : test.structure();
    }

    Convergence convergence() {
        return test.convergence()
                .and(strengths.convergence())
                .and(rewiring == null ? Convergence.EXACT : rewiring.convergence());
    }

    Warnings warnings() {
        boolean close = Math.abs(dominance() - 1) < Thresholds.CLOSE_RATIO
                || (structure() != Structure.PERIODIC && test.isClose());
        Warnings warnings = close ? Warnings.of(closeCall()) : Warnings.NONE;
        return structure() == Structure.LINEAR && rewiring != null && rewiring.close()
                ? warnings.and(closeDegrees())
                : warnings;
    }

    private double dominance() {
        return main == null ? 0 : main.dominance(strengths, test.structure() == Structure.LINEAR);
    }

    private static Diagnostic closeCall() {
        return Diagnostic.of(
                        "closeCall",
                        "This is a close call: the evidence lies so near a threshold that hiding other edges could"
                                + " change the verdict. Quote the strengths and p-values with it.")
                .advise("Another ", Term.key("randomSeed"), " shows whether it holds.");
    }

    private static Diagnostic closeDegrees() {
        return Diagnostic.of(
                "closeDegrees",
                "Whether the layers are more than the degrees is a close call, which other rewirings could decide"
                        + " otherwise. Quote both incoherences with it.");
    }
}
