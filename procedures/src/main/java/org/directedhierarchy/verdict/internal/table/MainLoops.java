package org.directedhierarchy.verdict.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.work.Work;

/** The loops that carry most of a net flow: the one with the widest bottleneck, then the same of what is left. */
final class MainLoops {
    private static final int MOST_LOOPS = 5;
    private static final double LEAST_SHARE = 0.02;

    /** Loops of up to so many edges are sought, so that in a large network nearly every edge is too light to matter. */
    private static final int LONGEST = 1_000;

    private static final int MOST_TIES = 100;

    private MainLoops() {}

    static List<Counts.MainLoop> of(Digraph net, Work work) {
        double total = EventScale.total(net, work);
        double lightest = LEAST_SHARE * total / Math.min(LONGEST, net.nodeCount());
        Digraph heavy = net.filter((source, edge) -> net.weight(edge) >= lightest, work);
        double[] left =
                IntStream.range(0, heavy.edgeCount()).mapToDouble(heavy::weight).toArray();
        List<Counts.MainLoop> loops = new ArrayList<>();
        while (loops.size() < MOST_LOOPS) {
            int[] nodes = widest(heavy, left, work);
            int[] edges = IntStream.range(0, nodes.length)
                    .map(place -> heavy.findEdge(nodes[place], nodes[(place + 1) % nodes.length]))
                    .toArray();
            double width =
                    IntStream.of(edges).mapToDouble(edge -> left[edge]).min().orElse(0);
            if (width == 0 || width * nodes.length < LEAST_SHARE * total) {
                break;
            }
            IntStream.of(edges).forEach(edge -> left[edge] -= width);
            loops.add(new Counts.MainLoop(nodes, width * nodes.length / total));
        }
        return loops;
    }

    /** By bisection, the fewest of the heaviest edges that close a loop. Of equally wide loops it takes the shortest. */
    private static int[] widest(Digraph graph, double[] weights, Work work) {
        int[] order = Order.by(Arrays.stream(weights).map(weight -> -weight).toArray());
        int[] places = Order.places(order);
        int open = 0;
        int closed = order.length + 1;
        while (closed - open > 1) {
            int count = (open + closed) >>> 1;
            if (Components.strong(graph.filter((source, edge) -> places[edge] < count, work), work)
                            .size(0)
                    > 1) {
                closed = count;
            } else {
                open = count;
            }
        }
        if (closed > order.length) {
            return new int[0];
        }
        double width = weights[order[open]];
        Digraph wide = graph.filter((source, edge) -> weights[edge] >= width, work);
        Components tangles = Components.strong(wide, work);
        return IntStream.range(0, weights.length)
                .filter(edge -> weights[edge] == width
                        && tangles.componentOf(graph.source(edge)) == tangles.componentOf(graph.target(edge)))
                .limit(MOST_TIES)
                .mapToObj(edge -> shortestPath(wide, graph.target(edge), graph.source(edge)))
                .min(Comparator.comparingInt(path -> path.length))
                .orElseThrow();
    }

    private static int[] shortestPath(Digraph graph, int start, int end) {
        Map<Integer, Integer> cameFrom = new HashMap<>(Map.of(start, start));
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(start)); !cameFrom.containsKey(end); ) {
            int node = queue.remove();
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (cameFrom.putIfAbsent(graph.target(edge), node) == null) {
                    queue.add(graph.target(edge));
                }
            }
        }
        Deque<Integer> path = new ArrayDeque<>(List.of(end));
        while (path.getFirst() != start) {
            path.addFirst(Objects.requireNonNull(cameFrom.get(path.getFirst())));
        }
        return path.stream().mapToInt(Integer::intValue).toArray();
    }
}
