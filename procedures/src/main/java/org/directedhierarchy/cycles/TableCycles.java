package org.directedhierarchy.cycles;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.NetDirection;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;

/** What the events of a graph's largest weak component say of its cycles. */
final class TableCycles {
    private TableCycles() {}

    /** Takes the graph's number for each of the table's nodes. */
    static Cycle ofRotation(Counts counts, int[] nodes, Digraph graph, Work work) {
        Counts.Rotation rotation = counts.rotation().orElseThrow();
        int[] stages = new int[graph.nodeCount()];
        Arrays.fill(stages, -1);
        IntStream.range(0, nodes.length).forEach(place -> stages[nodes[place]] = rotation.stages()[place]);
        int[] members = IntStream.of(nodes).filter(node -> stages[node] >= 0).toArray();
        byte[] signs = NetDirection.signs(graph, work);
        int[] forward = IntStream.of(members)
                .flatMap(node -> IntStream.range(graph.firstEdge(node), graph.endEdge(node))
                        .filter(edge -> signs[edge] > 0
                                && stages[graph.target(edge)] == (stages[node] + 1) % rotation.stageCount()))
                .toArray();
        return new Cycle(
                rotation.stageCount(),
                members,
                IntStream.of(members).map(node -> stages[node]).toArray(),
                forward,
                (double) forward.length / graph.edgeCount(),
                counts.circulation() / (counts.circulation() + counts.ladder()),
                counts.circulationPValue(),
                counts.circulation());
    }

    /**
     * Hidden pairs count a stray nearly as much as a busy pair, so strays can close a ladder for them. By the weights as
     * they are, some of the cycle's flow must still run down the table's ladder.
     */
    static boolean closes(Cycle cycle, Counts counts, Digraph graph, Work work) {
        int[] nodes = Components.weak(graph, work).nodes(0);
        if (!counts.showsLadder() || Arrays.binarySearch(nodes, cycle.members()[0]) < 0) {
            return true;
        }
        IntToDoubleFunction score = node -> counts.scores()[Arrays.binarySearch(nodes, node)];
        double down = IntStream.of(cycle.forwardEdges())
                .filter(edge -> score.applyAsDouble(graph.target(edge)) < score.applyAsDouble(graph.source(edge)))
                .mapToDouble(graph::weight)
                .sum();
        double link =
                IntStream.of(cycle.forwardEdges()).mapToDouble(graph::weight).sum() / cycle.stageCount();
        return down >= Thresholds.CLOSING_FLOW * link;
    }
}
