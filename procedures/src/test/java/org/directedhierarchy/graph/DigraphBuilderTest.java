package org.directedhierarchy.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

/** Merging parallel edges, against a plain sum over the list. */
class DigraphBuilderTest {
    private static final int NODES = 6;

    private record Edge(int source, int target, double weight) {}

    @Property(seed = "1", tries = 100)
    void parallelEdgesMergeAndSelfLoopsAreSetAside(@ForAll long seed, @ForAll Aggregation aggregation) {
        List<Edge> edges = edges(new Random(seed));

        Digraph graph = build(edges, aggregation);

        double[][] matrix = Graphs.matrix(graph);
        for (int node = 0; node < NODES; node++) {
            assertThat(matrix[node][node]).isZero();
            matrix[node][node] = graph.selfLoopWeight(node);
            for (int target = 0; target < NODES; target++) {
                assertThat(matrix[node][target]).isCloseTo(merged(edges, node, target, aggregation), within(1e-12));
            }
        }
    }

    @Property(seed = "1", tries = 50)
    void theOrderOfTheEdgesChangesNoBit(@ForAll long seed) {
        List<Edge> edges = edges(new Random(seed));
        double[][] before = Graphs.matrix(build(edges, Aggregation.SUM));

        Collections.shuffle(edges, new Random(seed));

        assertThat(Graphs.matrix(build(edges, Aggregation.SUM))).isDeepEqualTo(before);
    }

    @Test
    void aSumPastTheLargestFloatIsAnError() {
        List<Edge> edges = Collections.nCopies(2, new Edge(0, 1, Double.MAX_VALUE));

        assertThatThrownBy(() -> build(edges, Aggregation.SUM))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Divide all weights");
    }

    private static List<Edge> edges(Random random) {
        List<Edge> edges = new ArrayList<>();
        for (int left = random.nextInt(200); left > 0; left--) {
            edges.add(new Edge(random.nextInt(NODES), random.nextInt(NODES), 1 - random.nextDouble()));
        }
        return edges;
    }

    private static Digraph build(List<Edge> edges, Aggregation aggregation) {
        DigraphBuilder builder = new DigraphBuilder(aggregation);
        edges.forEach(edge -> builder.add(edge.source(), edge.target(), edge.weight()));
        return builder.build(NODES, Work.sequential());
    }

    private static double merged(List<Edge> edges, int source, int target, Aggregation aggregation) {
        DoubleSummaryStatistics parallel = edges.stream()
                .filter(edge -> edge.source() == source && edge.target() == target)
                .mapToDouble(Edge::weight)
                .summaryStatistics();
        if (parallel.getCount() == 0) {
            return 0;
        }
        return switch (aggregation) {
            case SINGLE -> 1;
            case COUNT -> parallel.getCount();
            case SUM -> parallel.getSum();
            case MIN -> parallel.getMin();
            case MAX -> parallel.getMax();
        };
    }
}
