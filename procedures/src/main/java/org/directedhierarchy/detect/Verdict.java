package org.directedhierarchy.detect;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.CycleOptions;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.magnetic.MagneticOptions;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.magnetic.Normalization;
import org.directedhierarchy.magnetic.PhaseShortcuts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.verdict.internal.Split;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.verdict.internal.table.CountTable;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** Two kinds of evidence, and which of them decides: the events where pairs are busy, and hidden pairs otherwise. */
final class Verdict {
    private static final double MOST_WITHOUT_A_STAGE = 0.05;

    private final Digraph graph;
    private final DetectOptions options;
    private final Work work;
    private final TrophicLevels levels;
    private final Optional<Counts> counts;
    private final Cycles cycles;
    private final Optional<EventsExplanation> ofEvents;

    Verdict(Digraph graph, IntFunction<String> names, DetectOptions options, Work work) {
        this.graph = graph;
        this.options = options;
        this.work = work;
        levels = TrophicLevels.of(graph, TrophicOptions.standard(options.solver()), work);
        counts = CountTable.of(graph, options.solver(), work);
        ofEvents = counts.map(found -> new EventsExplanation(found, graph, names, work));
        cycles = Cycles.of(graph, counts, options.cycles(), work);
    }

    Detection detection() {
        if (counts.flatMap(Counts::rotation).isPresent()) {
            return ofRotation(counts.get().rotation().orElseThrow());
        }
        PairEvidence pairs = PairEvidence.of(graph, cycles, options, work);
        return counts.flatMap(found -> overruling(found, pairs.structure()))
                .map(structure -> byEvents(
                        structure, ofEvents.orElseThrow().notPeriodic(structure, cycles), null, cycles.diagnostics()))
                .orElseGet(() -> byPairs(pairs));
    }

    /** Where each state is its own stage, a hidden pair is the one link that could predict it. And strays outnumber the rest. */
    private Optional<Structure> overruling(Counts table, Structure ofPairs) {
        if (ofPairs == Structure.UNDECIDED) {
            boolean enough =
                    table.unit() == 0 || EventScale.total(graph, work) / table.unit() >= Thresholds.ENOUGH_PREDICTIONS;
            return table.showsLadder()
                    ? Optional.of(Structure.LINEAR)
                    : Optional.of(Structure.NONE).filter(any -> enough);
        }
        return Optional.of(Structure.LINEAR)
                .filter(any -> ofPairs == Structure.NONE
                        && (table.isFirmLadder() || (table.showsLadder() && busiestPairsClimb())));
    }

    /** Asks the pairs above the mean weight alone. If they are too few, as in a star, they must stand far above the rest. */
    private boolean busiestPairsClimb() {
        double mean = EventScale.total(graph, work) / graph.edgeCount();
        Digraph busiest = graph.filter((source, edge) -> graph.weight(edge) > mean, work);
        HeldOutContest test = HeldOutContest.of(
                busiest, busiest.edgeCount(), options.clusterCounts().subList(0, 1), options, work);
        double lightest = IntStream.range(0, busiest.edgeCount())
                .mapToDouble(busiest::weight)
                .min()
                .orElse(0);
        return test.linearPValue() <= Thresholds.CYCLE_LEVEL
                || (test.structure() != Structure.NONE
                        && IntStream.range(0, graph.edgeCount())
                                .mapToDouble(graph::weight)
                                .allMatch(weight -> weight > mean || CountTable.BUSY * weight <= lightest));
    }

    private Detection ofRotation(Counts.Rotation rotation) {
        int k = options.clusterCountFor(rotation.stageCount());
        Laplacian laplacian = Laplacian.of(graph, work);
        MagneticPhases phases = k == rotation.stageCount()
                ? StagedPhases.ofRotation(laplacian, rotation, work)
                : freePhases(laplacian, k);
        return byEvents(
                Structure.PERIODIC,
                ofEvents.orElseThrow().periodic(k),
                new Detection.Cycle(phases, rotation.period()),
                phases.diagnostics().and(untriedLength(rotation.stageCount(), k)));
    }

    private Detection byEvents(
            Structure structure, String explanation, Detection.@Nullable Cycle cycle, Warnings warnings) {
        Counts table = counts.orElseThrow();
        return new Detection(
                structure,
                explanation,
                cycle,
                0.5,
                0.5,
                table.ladderPValue(),
                cycle == null ? cycles.pValue() : table.circulationPValue(),
                0,
                levels,
                cycles,
                null,
                convergence(cycle),
                warnings,
                table.ladder(),
                cycle == null ? 0 : table.circulation(),
                Detection.Evidence.EVENTS,
                counts);
    }

    private Detection byPairs(PairEvidence pairs) {
        HeldOutContest test = pairs.test();
        Explanation words = new Explanation(test, pairs.strengths());
        MainCycle whole = pairs.structure() == Structure.PERIODIC ? pairs.main() : null;
        Warnings warnings = cycles.diagnostics().and(pairs.warnings());
        Detection.Cycle cycle = null;
        String explanation;
        if (whole == null) {
            explanation = words.notPeriodic(cycles, pairs.rewiring(), levels.incoherence());
        } else {
            int k = options.clusterCountFor(whole.largest().stageCount());
            explanation = words.periodic(whole, k, graph.isWeighted());
            cycle = cycle(whole, k);
            warnings = warnings.and(cycle.phases().diagnostics())
                    .and(untriedLength(whole.largest().stageCount(), k));
        }
        return new Detection(
                pairs.structure(),
                explanation
                        + ofEvents.map(events -> events.aside(pairs.structure()))
                                .orElse(""),
                cycle,
                test.linearAccuracy(),
                test.periodicAccuracy(),
                test.linearPValue(),
                cycles.pValue(),
                test.testedPairs(),
                levels,
                cycles,
                pairs.rewiring(),
                convergence(cycle).and(pairs.convergence()),
                warnings,
                pairs.strengths().ladder(),
                pairs.strengths().cycle(),
                Detection.Evidence.PAIRS,
                counts);
    }

    private Convergence convergence(Detection.@Nullable Cycle cycle) {
        return levels.convergence()
                .and(counts.map(Counts::convergence).orElse(Convergence.EXACT))
                .and(cycles.convergence())
                .and(cycle == null ? Convergence.EXACT : cycle.phases().convergence());
    }

    private Detection.Cycle cycle(MainCycle whole, int k) {
        Laplacian laplacian = Laplacian.of(graph, work);
        int[] stages = whole.spread().stages();
        if (k != whole.largest().stageCount()) {
            return new Detection.Cycle(freePhases(laplacian, k), whole.largest().stageCount());
        }
        return new Detection.Cycle(
                whole.count() > CycleOptions.DEFAULT.maxCycles()
                        ? StagedPhases.ofStagesAlone(laplacian, k, stages, work)
                        : StagedPhases.of(laplacian, phasesNear(stages, laplacian, k), stages, work),
                whole.period());
    }

    /** Where nearly every node of a large network has a stage, that is a better start than an eigenvector, and is there already. */
    private MagneticPhases phasesNear(int[] stages, Laplacian laplacian, int k) {
        if (Split.foldsFor(graph.edgeCount()) > 1
                || Arrays.stream(stages).filter(stage -> stage < 0).count() > MOST_WITHOUT_A_STAGE * stages.length) {
            return freePhases(laplacian, k);
        }
        double[] start = Arrays.stream(stages)
                .mapToDouble(stage -> Angles.FULL_TURN * Math.max(0, stage) / k)
                .toArray();
        MagneticPhases refined = PhaseShortcuts.refinedFrom(start, graph, laplacian, phaseOptions(k), work);
        return refined.convergence().converged() ? refined : freePhases(laplacian, k);
    }

    private MagneticOptions phaseOptions(int k) {
        return new MagneticOptions(1.0 / k, Normalization.REGULARIZED, true, options.solver());
    }

    private MagneticPhases freePhases(Laplacian laplacian, int k) {
        work.phase("solving for phases");
        return MagneticPhases.of(graph, laplacian, phaseOptions(k), work);
    }

    private static Warnings untriedLength(int length, int clusterCount) {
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
