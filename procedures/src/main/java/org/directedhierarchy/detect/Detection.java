package org.directedhierarchy.detect;

import java.util.List;
import java.util.Locale;
import org.directedhierarchy.cycles.CycleOptions;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.degrees.Rewiring;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.holdout.Folds;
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
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Whether a weakly connected network is a ladder, a cycle or neither, judged by how well levels, phases and cycles of
 * groups predict the direction of edges that they have not seen. It also finds the cycles inside, and whether a ladder
 * is more than its degrees. Each solve is O(m).
 *
 * @param explanation the finding and its evidence, in one or two sentences
 * @param cycle present exactly if the structure is periodic
 * @param levels of the whole network, whatever the structure
 * @param cycles of groups, in any part of the network. In a periodic one the first is usually the whole.
 * @param rewiring absent if no pair has a direction
 */
public record Detection(
        Structure structure,
        String explanation,
        @Nullable Cycle cycle,
        double linearAccuracy,
        double periodicAccuracy,
        double linearPValue,
        double periodicPValue,
        int testedPairs,
        TrophicLevels levels,
        Cycles cycles,
        @Nullable Rewiring rewiring,
        Convergence convergence,
        Warnings diagnostics) {

    /**
     * The cycle that was found.
     *
     * @param phases regularised and refined at the chosen number of clusters, and made to agree with any stages
     * @param period how many edges make one turn, at their mean advance
     */
    public record Cycle(MagneticPhases phases, double period) {}

    /** Without cycles inside or a test of the degrees, and with warnings that are already worded. */
    public Detection(
            Structure structure,
            String explanation,
            @Nullable Cycle cycle,
            double linearAccuracy,
            double periodicAccuracy,
            double linearPValue,
            double periodicPValue,
            int testedPairs,
            TrophicLevels levels,
            Convergence convergence,
            List<String> warnings) {
        this(
                structure,
                explanation,
                cycle,
                linearAccuracy,
                periodicAccuracy,
                linearPValue,
                periodicPValue,
                testedPairs,
                levels,
                Cycles.NONE,
                null,
                convergence,
                Warnings.ofTexts(warnings));
    }

    public static Detection of(Digraph graph, DetectOptions options, Work work) {
        TrophicLevels levels = TrophicLevels.of(graph, TrophicOptions.standard(options.solver()), work);
        Digraph oneWay = DirectedPairs.of(graph, work);
        Cycles cycles = Cycles.of(graph, oneWay, options.cycles(), work);
        Shape shape = Shape.of(graph, LeadingCycle.of(oneWay, cycles, work), options, work);
        HeldOutTest test = shape.verdict().test();
        Rewiring rewiring = oneWay.edgeCount() == 0 ? null : Rewiring.of(graph, oneWay, options.seed(), work);
        Convergence convergence = levels.convergence()
                .and(cycles.convergence())
                .and(test.convergence())
                .and(rewiring == null ? Convergence.EXACT : rewiring.convergence());
        Warnings warnings = shape.verdict().close() ? cycles.diagnostics().and(closeCall()) : cycles.diagnostics();
        if (shape.verdict().structure() == Structure.LINEAR && rewiring != null && rewiring.close()) {
            warnings = warnings.and(closeDegrees());
        }
        Cycle cycle = null;
        Shape.Turn turn = shape.turn();
        if (turn != null) {
            cycle = new Cycle(phases(graph, turn, options, work), turn.period());
            convergence = convergence.and(cycle.phases().convergence());
            warnings = warnings.and(cycle.phases().diagnostics()).and(untriedLength(turn, options));
        }
        return new Detection(
                shape.verdict().structure(),
                Explanation.of(shape, cycles, rewiring, levels.incoherence()),
                cycle,
                test.levels().accuracy(),
                test.phases().accuracy(),
                test.linearPValue(),
                test.periodicPValue(),
                test.levels().count(),
                levels,
                cycles,
                rewiring,
                convergence,
                warnings);
    }

    /** The peak heap beyond the graph's own. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted, DetectOptions options) {
        long graph = Digraph.bytes(nodeCount, edgeCount, weighted);
        long oneFold = graph
                + Math.max(graph + Components.bytes(nodeCount), MagneticPhases.bytes(nodeCount, edgeCount, weighted));
        long marks = (1L + options.clusterCounts().size()) * edgeCount / Folds.COUNT;
        long heldOut = 2 * Folds.bytes(edgeCount)
                + (oneFold + marks) * (edgeCount <= Dealings.SMALL_EDGE_COUNT ? Folds.COUNT : 1);
        long search = Cycles.bytes(nodeCount, edgeCount, options.cycles());
        long levels = Double.BYTES * nodeCount;
        long stagesAndForwardEdges = Integer.BYTES * (3 * nodeCount + edgeCount);
        long afterTheSearch = stagesAndForwardEdges + Math.max(heldOut, Rewiring.bytes(nodeCount, edgeCount));
        return levels + Math.max(search, afterTheSearch);
    }

    /** The {@link #diagnostics} as sentences. */
    public List<String> warnings() {
        return diagnostics.texts();
    }

    /** Whether a ladder is more layered than its degrees alone make it. Null if it is no ladder, or cannot be told. */
    public @Nullable Boolean beyondDegrees() {
        return (rewiring == null || structure != Structure.LINEAR) ? null : rewiring.beyondDegrees();
    }

    /** The mean F of the rewired networks. */
    public @Nullable Double degreeIncoherence() {
        return rewiring == null ? null : rewiring.meanOfDraws();
    }

    /** The network's own F, measured as that of the rewired ones is. */
    public @Nullable Double oneWayIncoherence() {
        return rewiring == null ? null : rewiring.incoherence();
    }

    private static MagneticPhases phases(Digraph graph, Shape.Turn turn, DetectOptions options, Work work) {
        MagneticOptions refined =
                new MagneticOptions(1.0 / turn.clusterCount(), Normalization.REGULARIZED, true, options.solver());
        work.phase("solving for phases");
        Laplacian laplacian = Laplacian.of(graph, work);
        MagneticPhases free = MagneticPhases.of(graph, laplacian, refined, work);
        LeadingCycle leading = turn.leading();
        return leading == null
                ? free
                : StagedPhases.of(laplacian, free, leading.spread().stages(), work);
    }

    private static Diagnostic closeCall() {
        return Diagnostic.of(
                        "closeCall",
                        "This is a close call: the evidence lies so near a threshold that hiding other edges could"
                                + " change the verdict. Quote the accuracies and p-values with it.")
                .advise("Another ", Term.key("randomSeed"), " shows whether it holds.");
    }

    private static Diagnostic closeDegrees() {
        return Diagnostic.of(
                "closeDegrees",
                "Whether the layers are more than the degrees is a close call, which other rewirings could decide"
                        + " otherwise. Quote both incoherences with it.");
    }

    private static Warnings untriedLength(Shape.Turn turn, DetectOptions options) {
        long nearest = Math.round(turn.period());
        if (turn.leading() != null
                || nearest < CycleOptions.FEWEST_STAGES
                || options.lengths().stream().anyMatch(k -> k == nearest)) {
            return Warnings.NONE;
        }
        String finding = String.format(
                Locale.ROOT,
                "One turn of the cycle takes %.1f steps, which is not among the lengths that were tried.",
                turn.period());
        return Warnings.of(Diagnostic.of("untriedLength", finding)
                .advise("Run again with " + nearest + " and its neighbours in ", Term.key("clusterCounts"), "."));
    }
}
