package org.directedhierarchy.detect;

import java.util.List;
import org.directedhierarchy.cycles.CycleOptions;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.degrees.Rewiring;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.magnetic.MagneticOptions;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.magnetic.Normalization;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The tests of a {@link Detection}, and what they say together.
 *
 * @param main absent unless a cycle takes in much of the network
 */
record Verdict(
        Cycles cycles,
        Strengths strengths,
        @Nullable MainCycle main,
        HeldOutContest test,
        @Nullable Rewiring rewiring) {
    /** What needs the one-way edges, which are thus in memory neither during the search nor beside the folds. */
    private record OneWayFindings(
            Strengths strengths,
            @Nullable MainCycle main,
            @Nullable Rewiring rewiring) {
        static OneWayFindings of(Digraph graph, Cycles cycles, long seed, Work work) {
            Digraph oneWay = DirectedPairs.of(graph, work);
            Digraph events = graph.isWeighted() ? EventScale.of(graph, work) : oneWay;
            return new OneWayFindings(
                    Strengths.of(events, cycles, seed, work),
                    MainCycle.of(graph, events, oneWay, cycles, work)
                            .filter(MainCycle::isLarge)
                            .orElse(null),
                    oneWay.edgeCount() == 0 ? null : Rewiring.of(graph, oneWay, seed, work));
        }
    }

    static Detection detect(Digraph graph, DetectOptions options, Work work) {
        TrophicLevels levels = TrophicLevels.of(graph, TrophicOptions.standard(options.solver()), work);
        Verdict verdict = of(graph, options, work);
        HeldOutContest test = verdict.test;
        Explanation words = new Explanation(test, verdict.strengths);
        Convergence convergence = levels.convergence().and(verdict.convergence());
        Warnings warnings = verdict.warnings();
        MainCycle whole = verdict.dominance() >= 1 ? verdict.main : null;
        Detection.Cycle cycle = null;
        String explanation;
        if (whole == null) {
            explanation = words.notPeriodic(verdict.cycles, verdict.rewiring, levels.incoherence());
        } else {
            int k = options.clusterCountFor(whole.largest().stageCount());
            explanation = words.periodic(whole, k, graph.isWeighted());
            cycle = cycle(graph, whole, k, options, work);
            convergence = convergence.and(cycle.phases().convergence());
            warnings = warnings.and(cycle.phases().diagnostics()).and(untriedLength(whole, k));
        }
        return new Detection(
                verdict.structure(),
                explanation,
                cycle,
                test.linearAccuracy(),
                test.periodicAccuracy(),
                test.linearPValue(),
                verdict.cycles.pValue(),
                test.testedPairs(),
                levels,
                verdict.cycles,
                verdict.rewiring,
                convergence,
                warnings,
                verdict.strengths.ladder(),
                verdict.strengths.cycle());
    }

    private static Verdict of(Digraph graph, DetectOptions options, Work work) {
        Cycles cycles = Cycles.of(graph, options.cycles(), work);
        OneWayFindings found = OneWayFindings.of(graph, cycles, options.seed(), work);
        List<Integer> lengths = found.main == null
                ? options.clusterCounts()
                : List.of(options.clusterCountFor(found.main.largest().stageCount()));
        return new Verdict(
                cycles, found.strengths, found.main, HeldOutContest.of(graph, lengths, options, work), found.rewiring);
    }

    private double dominance() {
        return main == null ? 0 : main.dominance(strengths, test.structure() == Structure.LINEAR);
    }

    private Structure structure() {
        return dominance() >= 1 ? Structure.PERIODIC : test.structure();
    }

    private Convergence convergence() {
        return cycles.convergence()
                .and(test.convergence())
                .and(rewiring == null ? Convergence.EXACT : rewiring.convergence());
    }

    private Warnings warnings() {
        boolean close = Math.abs(dominance() - 1) < Thresholds.CLOSE_RATIO
                || (structure() != Structure.PERIODIC && test.isClose());
        Warnings warnings = close ? cycles.diagnostics().and(closeCall()) : cycles.diagnostics();
        return structure() == Structure.LINEAR && rewiring != null && rewiring.close()
                ? warnings.and(closeDegrees())
                : warnings;
    }

    private static Detection.Cycle cycle(Digraph graph, MainCycle whole, int k, DetectOptions options, Work work) {
        work.phase("solving for phases");
        Laplacian laplacian = Laplacian.of(graph, work);
        int stageCount = whole.largest().stageCount();
        if (k == stageCount && whole.count() > CycleOptions.DEFAULT.maxCycles()) {
            return new Detection.Cycle(
                    StagedPhases.ofStagesAlone(laplacian, k, whole.spread().stages(), work), whole.period());
        }
        MagneticOptions refined = new MagneticOptions(1.0 / k, Normalization.REGULARIZED, true, options.solver());
        MagneticPhases free = MagneticPhases.of(graph, laplacian, refined, work);

        return k == stageCount
                ? new Detection.Cycle(
                        StagedPhases.of(laplacian, free, whole.spread().stages(), work), whole.period())
                : new Detection.Cycle(free, stageCount);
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

    private static Warnings untriedLength(MainCycle whole, int clusterCount) {
        int length = whole.largest().stageCount();
        return length == clusterCount
                ? Warnings.NONE
                : Warnings.of(Diagnostic.of(
                                "untriedLength",
                                "One turn of the cycle takes " + length
                                        + " steps, which is not among the lengths that were tried.")
                        .advise(
                                "Run again with " + length + " and its neighbours in ",
                                Term.key("clusterCounts"),
                                "."));
    }
}
