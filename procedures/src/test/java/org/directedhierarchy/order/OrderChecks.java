package org.directedhierarchy.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;

/** What must hold of every order, checked by plain means. */
final class OrderChecks {
    private OrderChecks() {}

    static DependencyOrder solve(Digraph graph) {
        return DependencyOrder.of(graph, OrderOptions.DEFAULT, Work.sequential());
    }

    /** Ranks are a permutation, just the cut points down, and layers are longest paths along the rest. */
    static void assertConsistent(Digraph graph, DependencyOrder order) {
        int[] ranks = IntStream.range(0, graph.nodeCount()).map(order::rank).toArray();
        assertThat(Arrays.stream(ranks).sorted().toArray())
                .isEqualTo(IntStream.range(0, ranks.length).toArray());
        int[] layers = new int[ranks.length];
        List<Integer> downward = new ArrayList<>();
        for (int node : Order.places(ranks)) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int target = graph.target(edge);
                if (ranks[target] < ranks[node]) {
                    downward.add(edge);
                } else {
                    layers[target] = Math.max(layers[target], layers[node] + 1);
                }
            }
        }
        downward.sort(
                Comparator.<Integer>comparingDouble(edge -> -graph.weight(edge)).thenComparing(edge -> edge));
        assertThat(order.cutEdges().map(DependencyOrder.CutEdge::edge).toList()).isEqualTo(downward);
        assertThat(IntStream.range(0, graph.edgeCount()).filter(order::isCut).count())
                .isEqualTo(downward.size());
        assertThat(IntStream.range(0, ranks.length).map(order::layer).toArray()).isEqualTo(layers);
        assertThat(order.layerCount()).isEqualTo(Arrays.stream(layers).max().orElse(-1) + 1);
        double weight = downward.stream().mapToDouble(graph::weight).sum();
        assertThat(order.backwardWeight()).isCloseTo(weight, within(1e-12 * weight));
        assertThat(order.lowerBound()).isBetween(0.0, order.backwardWeight());
    }

    /** No cut edge can be put back, and each comes with a loop that is real and shortest. */
    static void assertMinimalWithShortestLoops(Digraph graph, DependencyOrder order) {
        LoopFinder finder = order.loopFinder(Work.sequential());
        order.cutEdges().forEach(cut -> {
            assertThat(distance(graph, cut.target(), cut.source(), order::isCut))
                    .isPositive();
            int[] loop = finder.through(cut.source(), cut.target());
            assertThat(loop).startsWith(cut.target()).endsWith(cut.source());
            assertThat(loop).hasSize(1 + distance(graph, cut.target(), cut.source(), edge -> false));
            for (int index = 1; index < loop.length; index++) {
                assertThat(graph.findEdge(loop[index - 1], loop[index])).isNotNegative();
                assertThat(order.tangleId(loop[index])).isEqualTo(cut.tangleId());
            }
        });
    }

    /** The least backward weight, over every choice of first node for every set of nodes. */
    static double optimum(Digraph graph) {
        double[][] weights = Graphs.matrix(graph);
        double[] least = new double[1 << weights.length];
        for (int set = 1; set < least.length; set++) {
            least[set] = Double.POSITIVE_INFINITY;
            for (int first = 0; first < weights.length; first++) {
                if ((set >> first & 1) == 1) {
                    double weight = least[set ^ 1 << first];
                    for (int other = 0; other < weights.length; other++) {
                        weight += (set >> other & 1) * weights[other][first];
                    }
                    least[set] = Math.min(least[set], weight);
                }
            }
        }
        return least[least.length - 1];
    }

    private static int distance(Digraph graph, int start, int goal, IntPredicate closed) {
        int[] distances = new int[graph.nodeCount()];
        Arrays.fill(distances, -1);
        distances[start] = 0;
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty() && distances[goal] < 0) {
            int node = queue.remove();
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (!closed.test(edge) && distances[graph.target(edge)] < 0) {
                    distances[graph.target(edge)] = distances[node] + 1;
                    queue.add(graph.target(edge));
                }
            }
        }
        return distances[goal];
    }
}
