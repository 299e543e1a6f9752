package org.directedhierarchy.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;

class DigraphTest {
    private record Edge(int source, int target, double weight) {}

    @Property(tries = 40, seed = "1")
    void aFilterKeepsExactlyTheChosenEdges(
            @ForAll @IntRange(min = 2, max = 3 * Work.BLOCK) int nodeCount,
            @ForAll @IntRange(max = 4) int quartersKept,
            @ForAll long seed) {
        Digraph graph = Graphs.weighted(Graphs.connected(nodeCount, 2 * nodeCount, seed), 1, seed);
        int[] lots = new SplittableRandom(seed).ints(graph.edgeCount(), 0, 4).toArray();

        Digraph kept = graph.filter((source, edge) -> lots[edge] < quartersKept, new Work(3, Supervisor.none()));

        assertThat(edges(kept, IntStream.range(0, kept.edgeCount())))
                .isEqualTo(edges(graph, IntStream.range(0, lots.length).filter(edge -> lots[edge] < quartersKept)));
    }

    private static List<Edge> edges(Digraph graph, IntStream numbers) {
        return numbers.mapToObj(edge -> new Edge(graph.source(edge), graph.target(edge), graph.weight(edge)))
                .toList();
    }
}
