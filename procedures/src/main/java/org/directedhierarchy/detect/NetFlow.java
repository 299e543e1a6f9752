package org.directedhierarchy.detect;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.NetDirection;
import org.directedhierarchy.work.Work;

/**
 * A weighted network recast for measuring its cycle. Each pair keeps only its heavier direction, so that it asks for a
 * whole step, and weights are tempered, so that a few heavy edges cannot outvote the rest.
 */
final class NetFlow {
    private static final int SAMPLE = 4_096;
    private static final double LIGHTEST = 0.01;

    private NetFlow() {}

    /** An edge weighs |α|·ln(1 + w / median w). A pair with equal weights stays two-way. */
    static Digraph of(Digraph graph, Work work) {
        if (!graph.isWeighted()) {
            return graph;
        }
        double median = sampledMedian(graph);
        double[] weights = new double[graph.edgeCount()];
        work.forRanges(graph.nodeCount(), (from, to) -> {
            for (int node = from; node < to; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    double net = NetDirection.lead(graph, node, edge);
                    double lead = net == 0 ? 1 : net;
                    weights[edge] = lead > 0 ? Math.max(LIGHTEST, lead * Math.log1p(graph.weight(edge) / median)) : 0;
                }
            }
        });
        return graph.withWeights(weights).filter((source, edge) -> weights[edge] > 0, work);
    }

    private static double sampledMedian(Digraph graph) {
        double[] sample = new double[Math.min(SAMPLE, graph.edgeCount())];
        Arrays.setAll(sample, index -> graph.weight((int) ((long) index * graph.edgeCount() / sample.length)));
        Arrays.sort(sample);
        return sample[sample.length / 2];
    }
}
