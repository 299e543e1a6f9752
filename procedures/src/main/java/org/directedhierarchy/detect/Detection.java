package org.directedhierarchy.detect;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.degrees.Rewiring;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Whether a weakly connected network is a ladder, a cycle or neither, judged on its events where its pairs are busy,
 * and otherwise on pairs that were hidden. By those it is a cycle if its {@link Cycles} are the pattern of the whole, and otherwise a ladder if levels predict directions. It
 * also finds whether a ladder is more than its degrees. Each solve is O(m).
 *
 * @param explanation the finding, its evidence and its strength, in a few sentences
 * @param cycle present exactly if the structure is periodic
 * @param levels of the whole network, whatever the structure
 * @param cycles of groups, in any part of the network. In a periodic one the first is usually the whole.
 * @param rewiring absent if no pair has a direction
 * @param ladderStrength from 0 to 1: the share of the uncertainty in hidden directions that a ladder removes
 * @param cycleStrength the share that the cycles remove beyond it
 * @param counts absent without weights, or where counts are too thin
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
        Warnings diagnostics,
        double ladderStrength,
        double cycleStrength,
        Evidence evidence,
        Optional<Counts> counts) {

    /** What decided the verdict. */
    public enum Evidence {
        EVENTS,
        PAIRS
    }

    /** Decided by hidden pairs, without counts. */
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
            Cycles cycles,
            @Nullable Rewiring rewiring,
            Convergence convergence,
            Warnings diagnostics,
            double ladderStrength,
            double cycleStrength) {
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
                cycles,
                rewiring,
                convergence,
                diagnostics,
                ladderStrength,
                cycleStrength,
                Evidence.PAIRS,
                Optional.empty());
    }

    /**
     * The cycle that was found.
     *
     * @param phases regularised and refined at the chosen number of clusters, and made to agree with any stages
     * @param period how many edges make one turn, at their mean advance
     */
    public record Cycle(MagneticPhases phases, double period) {}

    /** With strengths of 0. */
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
            Cycles cycles,
            @Nullable Rewiring rewiring,
            Convergence convergence,
            Warnings diagnostics) {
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
                cycles,
                rewiring,
                convergence,
                diagnostics,
                0,
                0);
    }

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
        return of(graph, Integer::toString, options, work);
    }

    /** The same, with the names that the explanation calls the nodes by. */
    public static Detection of(Digraph graph, IntFunction<String> names, DetectOptions options, Work work) {
        return new Verdict(graph, names, options, work).detection();
    }

    /** The peak heap beyond the graph's own. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted, DetectOptions options) {
        long graph = Digraph.bytes(nodeCount, edgeCount, weighted);
        long oneFold = graph
                + Math.max(graph + Components.bytes(nodeCount), MagneticPhases.bytes(nodeCount, edgeCount, weighted));
        long heldOut = (oneFold + graph / 2) * (edgeCount <= HeldOutContest.SMALL_EDGE_COUNT ? Folds.COUNT : 1);
        long search = Cycles.bytes(nodeCount, edgeCount, weighted, options.cycles());
        long levels = Double.BYTES * nodeCount;
        long stagesAndForwardEdges = Integer.BYTES * (3 * nodeCount + edgeCount);
        long events = weighted ? Double.BYTES * edgeCount : 0;
        long afterTheSearch = stagesAndForwardEdges + events + Math.max(heldOut, Rewiring.bytes(nodeCount, edgeCount));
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
}
