package org.directedhierarchy.cycles;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.cycles.internal.CycleSpectrum;
import org.directedhierarchy.cycles.internal.Residuals;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.verdict.internal.CloseCall;
import org.directedhierarchy.verdict.internal.HiddenPairs;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.verdict.internal.table.CountTable;
import org.directedhierarchy.work.Work;

/**
 * Every significant cycle of groups in a network, however small a part of it. The method is our own.
 *
 * <p>Each strong component is searched with a fifth of its pairs hidden. Complex eigenvalues hint at a cycle, a block
 * model finds its members, and the hidden pairs show whether it predicts directions beyond what a ladder can. Whole
 * weights count as events, and others as amounts. Each cycle takes a fixed number of passes over the edges.
 *
 * @param cycles by falling share
 * @param unlisted those that the limits on their number and their length left out
 * @param pValue of the best cycle that was tested, significant or not
 * @param convergence of the levels that the cycles were tested against
 */
public record Cycles(
        List<Cycle> cycles, List<Cycle> unlisted, double pValue, Convergence convergence, Warnings diagnostics) {
    public static final Cycles NONE = new Cycles(List.of(), Convergence.EXACT, Warnings.NONE);

    /** With none left out. */
    public Cycles(List<Cycle> cycles, Convergence convergence, Warnings diagnostics) {
        this(cycles, List.of(), cycles.stream().mapToDouble(Cycle::pValue).min().orElse(1), convergence, diagnostics);
    }

    public static Cycles of(Digraph graph, CycleOptions options, Work work) {
        if (!graph.isWeighted()) {
            return of(graph, Optional.empty(), options, work);
        }
        Components weak = Components.weak(graph, work);
        Optional<Counts> counts =
                weak.size(0) < 2 ? Optional.empty() : CountTable.of(weak.subgraph(0, work), options.solver(), work);
        return of(graph, counts, options, work);
    }

    /** The same, for a caller that has the graph's {@link DirectedPairs} already. */
    public static Cycles of(Digraph graph, Digraph oneWay, CycleOptions options, Work work) {
        return graph.isWeighted() ? of(graph, options, work) : search(graph, oneWay, Optional.empty(), options, work);
    }

    /** The same, for a caller that knows what the events of its largest weak component say. Where they decide, it is not searched. */
    public static Cycles of(Digraph graph, Optional<Counts> counts, CycleOptions options, Work work) {
        if (counts.flatMap(Counts::rotation).isEmpty()) {
            // Without weights, only the one-way edges are searched.
            Digraph searched = graph.isWeighted() ? graph : DirectedPairs.of(graph, work);
            return search(graph, searched, counts, options, work);
        }
        Components weak = Components.weak(graph, work);
        Cycle turn = TableCycles.ofRotation(counts.get(), weak.nodes(0), graph, work);
        Cycles others = weak.count() == 1
                ? NONE
                : search(
                        graph,
                        graph.filter((source, edge) -> weak.componentOf(source) > 0, work),
                        Optional.empty(),
                        options,
                        work);
        List<Cycle> all = Stream.concat(Stream.of(turn), others.cycles.stream()).toList();
        int listed = Math.min(all.size(), options.maxCycles());
        return new Cycles(
                all.subList(0, listed),
                Stream.concat(all.stream().skip(listed), others.unlisted.stream())
                        .toList(),
                turn.pValue(),
                counts.get().convergence().and(others.convergence),
                listed < all.size() ? others.diagnostics.and(moreCycles(options)) : others.diagnostics);
    }

    /**
     * Whether flow goes round the given groups, or could as well be a ladder that is wound round them. No edge is
     * hidden, so this can refute a cycle but not prove one. More groups than a cycle may have are never refuted.
     */
    public static boolean closes(Digraph graph, int[] groups, int groupCount, SolverOptions solver, Work work) {
        if (groupCount > CycleOptions.MOST_STAGES) {
            return true;
        }
        byte[] stages = new byte[groups.length];
        for (int node = 0; node < groups.length; node++) {
            stages[node] = (byte) groups[node];
        }
        Arcs arcs = new Arcs(DirectedPairs.of(graph, work), work);
        ForwardFlow flow = Pieces.connected(arcs, new CyclicPartition(groupCount, stages, 0), work);
        CycleFold nothingHidden = new CycleFold(
                arcs.graph, arcs.graph, arcs.graph, new Solution(new double[groups.length], Convergence.EXACT));
        return flow.members().length >= groupCount
                && CycleSignificance.run(nothingHidden, flow, solver, work).closingZ(Thresholds.CLOSING_FLOW, 1) >= 0;
    }

    /** The place in {@link #cycles} of the first that holds a node, or −1 if none does. */
    public int firstCycleOf(int node) {
        for (int id = 0; id < cycles.size(); id++) {
            if (cycles.get(id).stageOf(node) >= 0) {
                return id;
            }
        }
        return -1;
    }

    Cycles withoutLongerThan(int stageCount) {
        Map<Boolean, List<Cycle>> tooLong =
                cycles.stream().collect(Collectors.partitioningBy(cycle -> cycle.stageCount() > stageCount));
        List<Cycle> left = tooLong.getOrDefault(true, List.of());
        return left.isEmpty()
                ? this
                : new Cycles(
                        tooLong.getOrDefault(false, List.of()),
                        Stream.concat(left.stream(), unlisted.stream()).toList(),
                        pValue,
                        convergence,
                        diagnostics.and(longerCycle(left)));
    }

    /** The peak heap beyond the graph's own, with weights or without. */
    public static long bytes(long nodeCount, long edgeCount, CycleOptions options) {
        return bytes(nodeCount, edgeCount, true, options);
    }

    public static long bytes(long nodeCount, long edgeCount, boolean weighted, CycleOptions options) {
        // What finding the tangles takes beyond this is given back before a search, which takes more.
        long tanglesAndTheirNodes = 5L * Integer.BYTES * nodeCount;
        long oneWayAndTangles = 2 * Digraph.bytes(nodeCount, edgeCount, weighted) + tanglesAndTheirNodes;
        long eventsAndNetFlow = weighted ? 2 * Digraph.bytes(nodeCount, edgeCount, true) : 0;
        long stagings =
                (long) Folds.COUNT * Math.min(options.cyclesToSeek(), edgeCount / Tangle.FEWEST_EDGES) * nodeCount;
        long hidden = edgeCount / Folds.COUNT;
        long search = eventsAndNetFlow
                + stagings
                + HiddenPairs.bytes(hidden)
                + searchBytes(nodeCount, edgeCount - hidden, weighted, options);
        return oneWayAndTangles + Math.max(search, weighted ? CountTable.bytes(nodeCount, edgeCount) : 0);
    }

    private static Cycles search(
            Digraph graph, Digraph edges, Optional<Counts> counts, CycleOptions options, Work work) {
        work.phase("searching for cycles");
        List<Tangle> searched =
                Tangle.allIn(edges, counts.filter(Counts::conserved).isPresent(), options, work);
        List<Evidence> evidence = searched.stream().map(Tangle::evidence).toList();
        evidence.forEach(Evidence::gather);
        double tries = evidence.stream().mapToDouble(Evidence::tries).sum();
        evidence.forEach(one -> one.allowFor(tries));
        double[] degrees = weightedDegrees(graph, work);
        List<Cycle> passed = searched.stream()
                .flatMap(tangle -> tangle.cycles(graph, degrees, work).stream())
                .toList();
        List<Cycle> found = passed.stream()
                .filter(cycle -> counts.isEmpty() || TableCycles.closes(cycle, counts.get(), graph, work))
                .sorted(Comparator.comparingDouble(Cycle::share).reversed())
                .toList();
        List<Cycle> wanted = found.stream()
                .filter(cycle -> cycle.stageCount() <= options.maxStages())
                .toList();
        List<Cycle> listed = wanted.stream().limit(options.maxCycles()).toList();
        Warnings warnings = wanted.size() > listed.size() ? Warnings.of(moreCycles(options)) : Warnings.NONE;
        warnings = wanted.size() < found.size() ? warnings.and(longerCycle(found)) : warnings;
        warnings = listed.stream().anyMatch(cycle -> cycle.strength() < Thresholds.SURE_STRENGTH)
                ? warnings.and(faintCycle())
                : warnings;
        warnings = evidence.stream().anyMatch(Evidence::isLengthClose) ? warnings.and(closeLength()) : warnings;
        return new Cycles(
                listed,
                found.stream().filter(cycle -> !listed.contains(cycle)).toList(),
                found.isEmpty() && !passed.isEmpty()
                        ? 1
                        : evidence.stream()
                                .mapToDouble(Evidence::leastPValue)
                                .min()
                                .orElse(1),
                evidence.stream().map(Evidence::convergence).reduce(Convergence.EXACT, Convergence::and),
                evidence.stream().anyMatch(CloseCall::isClose) ? warnings.and(closeCycle()) : warnings);
    }

    private static Diagnostic faintCycle() {
        return Diagnostic.of(
                "faintCycle",
                "One cycle has a strength below " + Thresholds.SURE_STRENGTH
                        + ", which is too faint to place its nodes surely. Its number of stages may be wrong, and a faint ladder of many layers can pass for such a cycle.");
    }

    private static Diagnostic closeCycle() {
        return Diagnostic.of(
                        "closeCycle",
                        "One cycle is a close call: its evidence lies so near the threshold that hiding other edges could add it to the result, or take it away.")
                .advise("Another ", Term.key("randomSeed"), " shows whether the result holds.");
    }

    private static Diagnostic closeLength() {
        return Diagnostic.of(
                        "closeLength",
                        "One cycle's number of stages is a close call, since another number predicts about as well. The flow may go round without sharp groups.")
                .advise("Another ", Term.key("randomSeed"), " shows what stays the same.");
    }

    private static Diagnostic moreCycles(CycleOptions options) {
        return Diagnostic.of(
                        "moreCycles",
                        "There are more cycles than the " + options.maxCycles() + " that the result is limited to.")
                .advise("To see them, run ", Term.analysis("cycles"), " with a higher ", Term.key("maxCycles"), ".");
    }

    private static Diagnostic longerCycle(List<Cycle> found) {
        int longest = found.stream().mapToInt(Cycle::stageCount).max().orElseThrow();
        return Diagnostic.of("longerCycle", "A cycle of " + longest + " stages was left out as too long.")
                .advise(
                        "To see it, set ",
                        Term.key("maxStages"),
                        " to " + (longest <= CycleOptions.MOST_STAGES ? longest : "null") + ".");
    }

    private static long searchBytes(long nodeCount, long edgeCount, boolean weighted, CycleOptions options) {
        long test = Arcs.bytes(nodeCount, edgeCount, weighted)
                + Math.max(
                        DigraphBuilder.bytes(nodeCount, edgeCount, weighted),
                        TrophicLevels.bytes(nodeCount, edgeCount, weighted));
        long byWiring = Math.max(CycleSpectrum.bytes(nodeCount, edgeCount, options.stagesToSeek()), test);
        long byLean = Residuals.bytes(nodeCount, edgeCount) + Math.max(Residuals.modeBytes(nodeCount), test);
        return Arcs.bytes(nodeCount, edgeCount, weighted) + Math.max(byWiring, byLean);
    }

    private static double[] weightedDegrees(Digraph graph, Work work) {
        double[] degrees = new double[graph.nodeCount()];
        for (int node = 0; node < degrees.length; node++) {
            work.checkpoint(node);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                degrees[node] += graph.weight(edge);
                degrees[graph.target(edge)] += graph.weight(edge);
            }
        }
        return degrees;
    }
}
