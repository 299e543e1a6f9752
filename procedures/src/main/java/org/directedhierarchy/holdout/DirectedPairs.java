package org.directedhierarchy.holdout;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.NetDirection;
import org.directedhierarchy.work.Work;

/** The pairs of nodes that have a direction to predict, A_ij > A_ji. */
@API(status = INTERNAL)
public final class DirectedPairs {
    private DirectedPairs() {}

    /** All the nodes, with one edge for each such pair and no weights. Takes O(m log degree). */
    public static Digraph of(Digraph graph, Work work) {
        byte[] signs = NetDirection.signs(graph, work);
        return IntStream.range(0, signs.length).allMatch(edge -> signs[edge] > 0)
                ? graph.unweighted()
                : graph.unweighted().filter((source, edge) -> signs[edge] > 0, work);
    }
}
