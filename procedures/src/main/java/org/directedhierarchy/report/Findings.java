package org.directedhierarchy.report;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.directedhierarchy.compare.CompareOptions;
import org.directedhierarchy.compare.Comparison;
import org.directedhierarchy.compare.Curves;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.detect.DetectOptions;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.order.DependencyOrder;
import org.directedhierarchy.order.OrderOptions;
import org.directedhierarchy.report.internal.figure.CurvesFigure;
import org.directedhierarchy.uncertainty.LevelUncertainty;
import org.directedhierarchy.uncertainty.UncertaintyOptions;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * All that a report says of a network.
 *
 * @param curves the published comparison
 * @param uncertainty of the detection's levels. Without it the page gives no intervals.
 * @param order without it the page names no edges to cut
 */
public record Findings(
        Digraph graph,
        Detection detection,
        Curves curves,
        @Nullable LevelUncertainty uncertainty,
        @Nullable DependencyOrder order) {
    /** The levels, phases, errors, ranks and layers that are kept while the next analysis runs. */
    private static final long RESULT_BYTES_PER_NODE = 14 * Double.BYTES;

    /** The forward edges of the cycles, and the cut. */
    private static final long RESULT_BYTES_PER_EDGE = 2 * Integer.BYTES;

    public Findings(Digraph graph, Detection detection, Curves curves) {
        this(graph, detection, curves, null, null);
    }

    /** The graph must be weakly connected and have an edge. */
    public static Findings of(Digraph graph, DetectOptions detect, CompareOptions compare, Work work) {
        Detection detection = Detection.of(graph, detect, work);
        return new Findings(
                graph,
                detection,
                Curves.of(graph, compare, CurvesFigure.GAMMAS, work),
                LevelUncertainty.of(graph, detection.levels(), uncertaintyOptions(detect, false), work),
                order(graph, detect, work));
    }

    /** The peak heap beyond the graph's own, of these and of the page that is made from them. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted, DetectOptions detect, int concurrency) {
        long largestStep = LongStream.of(
                        Detection.bytes(nodeCount, edgeCount, weighted, detect),
                        Comparison.bytes(nodeCount, edgeCount, concurrency),
                        LevelUncertainty.bytes(
                                new NetworkSize(nodeCount, edgeCount, weighted), UncertaintyOptions.DEFAULT),
                        DependencyOrder.bytes(nodeCount, edgeCount),
                        Report.bytes(nodeCount, edgeCount))
                .max()
                .orElseThrow();
        return RESULT_BYTES_PER_NODE * nodeCount + RESULT_BYTES_PER_EDGE * edgeCount + largestStep;
    }

    public Convergence convergence() {
        return detection
                .convergence()
                .and(curves.comparison().convergence())
                .and(uncertainty == null ? Convergence.EXACT : uncertainty.convergence());
    }

    boolean hasComparison() {
        return curves.comparison().convergence().converged();
    }

    /** The cycle that was detected, or failing that the best of the published comparison. */
    MagneticPhases phases() {
        Detection.Cycle cycle = detection.cycle();
        return cycle == null ? curves.comparison().phases() : cycle.phases();
    }

    /** In a periodic network, every node with its stage. */
    Optional<Cycle> wholeCycle() {
        return Optional.ofNullable(detection.cycle())
                .map(Detection.Cycle::phases)
                .map(phases -> new Cycle(
                        phases.clusterCount(),
                        IntStream.range(0, graph.nodeCount()).toArray(),
                        phases.clusters(),
                        new int[0],
                        1,
                        1,
                        detection.periodicPValue()));
    }

    static UncertaintyOptions uncertaintyOptions(DetectOptions detect, boolean countsRelationships) {
        UncertaintyOptions usual = UncertaintyOptions.DEFAULT;
        return new UncertaintyOptions(
                usual.confidence(),
                usual.samples(),
                detect.seed(),
                countsRelationships,
                detect.solver().maxIterations());
    }

    static DependencyOrder order(Digraph graph, DetectOptions detect, Work work) {
        return DependencyOrder.of(
                graph, new OrderOptions(OrderOptions.DEFAULT.effort(), detect.seed(), detect.solver()), work);
    }
}
