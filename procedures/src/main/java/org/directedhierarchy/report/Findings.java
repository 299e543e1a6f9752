package org.directedhierarchy.report;

import org.directedhierarchy.compare.CompareOptions;
import org.directedhierarchy.compare.Comparison;
import org.directedhierarchy.compare.Curves;
import org.directedhierarchy.detect.DetectOptions;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.report.internal.figure.CurvesFigure;
import org.directedhierarchy.work.Work;

/** All that a report says of a network: the verdict, and the published comparison with its curves. */
public record Findings(Digraph graph, Detection detection, Curves curves) {
    /** The levels and phases of one analysis, which are kept while the next runs. */
    private static final long RESULT_BYTES_PER_NODE = 6 * Double.BYTES;

    /** The graph must be weakly connected and have an edge. */
    public static Findings of(Digraph graph, DetectOptions detect, CompareOptions compare, Work work) {
        return new Findings(
                graph, Detection.of(graph, detect, work), Curves.of(graph, compare, CurvesFigure.GAMMAS, work));
    }

    /** The peak heap beyond the graph's own, of these and of the page that is made from them. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted, DetectOptions detect, int concurrency) {
        long finding = Math.max(
                Detection.bytes(nodeCount, edgeCount, weighted, detect),
                Comparison.bytes(nodeCount, edgeCount, concurrency));
        return RESULT_BYTES_PER_NODE * nodeCount + Math.max(finding, Report.bytes(nodeCount, edgeCount));
    }

    public Convergence convergence() {
        return detection.convergence().and(curves.comparison().convergence());
    }

    /** The cycle that was detected, or failing that the best of the published comparison. */
    MagneticPhases phases() {
        Detection.Cycle cycle = detection.cycle();
        return cycle == null ? curves.comparison().phases() : cycle.phases();
    }
}
