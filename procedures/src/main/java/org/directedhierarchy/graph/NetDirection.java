package org.directedhierarchy.graph;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.directedhierarchy.work.Work;

/** Which way a pair of nodes points, on balance. An edge takes O(log degree). */
@API(status = INTERNAL)
public final class NetDirection {
    private NetDirection() {}

    /** The edge that runs the other way, or a negative number if there is none. */
    public static int reverse(Digraph graph, int source, int edge) {
        return graph.findEdge(/* source= */ graph.target(edge), /* target= */ source);
    }

    /** The sign of {@link #lead} for every edge. Each pair is looked up once, from its lower node. */
    public static byte[] signs(Digraph graph, Work work) {
        byte[] signs = new byte[graph.edgeCount()];
        Arrays.fill(signs, (byte) 1);
        work.forRanges(graph.nodeCount(), (from, to) -> {
            for (int node = from; node < to; node++) {
                for (int edge = graph.endEdge(node) - 1;
                        edge >= graph.firstEdge(node) && graph.target(edge) > node;
                        edge--) {
                    int reverse = reverse(graph, node, edge);
                    if (reverse >= 0) {
                        signs[edge] = (byte) Math.signum(graph.weight(edge) - graph.weight(reverse));
                        signs[reverse] = (byte) -signs[edge];
                    }
                }
            }
        });
        return signs;
    }

    /** Whether no edge runs the other way. */
    public static boolean isOneWay(Digraph graph, int source, int edge) {
        return reverse(graph, source, edge) < 0;
    }

    /** α = (A_ij − A_ji) / (A_ij + A_ji): 1 for a one-way edge, 0 for an even pair, and below 0 for the lighter edge. */
    public static double lead(Digraph graph, int source, int edge) {
        int reverse = reverse(graph, source, edge);
        if (reverse < 0) {
            return 1;
        }
        // In units of the heavier, so that neither huge nor tiny weights leave the range of a double.
        double unit = Math.max(graph.weight(edge), graph.weight(reverse));
        double out = graph.weight(edge) / unit;
        double back = graph.weight(reverse) / unit;
        return (out - back) / (out + back);
    }
}
