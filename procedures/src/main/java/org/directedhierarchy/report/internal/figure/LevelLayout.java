package org.directedhierarchy.report.internal.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.report.internal.svg.Box;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.work.Work;

/**
 * Chooses how far to the right each node stands, given its height, so that few edges cross. Nodes are first sorted
 * within layers by the mean position of their neighbours (Sugiyama's barycentre rule). Then each in turn moves to
 * where it overlaps no other and its own edges cross the fewest.
 */
public final class LevelLayout {
    private static final int BARYCENTRE_ROUNDS = 24;
    private static final int MOVING_ROUNDS = 8;
    private static final int SLOTS = 64;
    private static final double LAYER_HEIGHT = 70;

    /** Counting crossings takes O(m²) a round, and among more edges than this nobody could follow one anyway. */
    private static final int MOST_EDGES_UNTANGLED = 400;

    // The price of each fault, in crossings.
    private static final double OVERLAP = 1_000;
    private static final double EDGE_THROUGH_NODE = 3;
    private static final double PIXEL_MOVED = 0.01;

    private final Box plot;
    private final double[] ys;
    private final double[] widths;
    private final double height;
    private final double[] xs;
    private final List<int[]> pairs = new ArrayList<>();

    /** Each node needs a box of its width and the common height to itself. */
    public LevelLayout(Digraph graph, Box plot, double[] ys, double[] widths, double height) {
        this.plot = plot;
        this.ys = ys;
        this.widths = widths;
        this.height = height;
        this.xs = new double[ys.length];
        for (int node = 0; node < ys.length; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (node < graph.target(edge) || graph.findEdge(graph.target(edge), node) < 0) {
                    pairs.add(new int[] {node, graph.target(edge)});
                }
            }
        }
    }

    public Point[] arrange(Work work) {
        double[] homes = sortLayers(work);
        System.arraycopy(homes, 0, xs, 0, xs.length);
        for (int round = 0; round < MOVING_ROUNDS; round++) {
            for (int node = 0; node < xs.length; node++) {
                work.checkpoint();
                moveToBestSlot(node, homes[node]);
            }
        }
        return IntStream.range(0, xs.length).mapToObj(this::point).toArray(Point[]::new);
    }

    /** Sweeps up and down the layers in turn, and returns the best positions met. */
    private double[] sortLayers(Work work) {
        List<List<Integer>> layers = new ArrayList<>(IntStream.range(0, ys.length)
                .boxed()
                .collect(Collectors.groupingBy(this::layer, TreeMap::new, Collectors.toList()))
                .values());
        layers.forEach(this::spread);
        double[] best = xs.clone();
        double fewest = Double.POSITIVE_INFINITY;
        for (int round = 0; round < BARYCENTRE_ROUNDS; round++) {
            work.checkpoint();
            int direction = round % 2 == 0 ? 1 : -1;
            for (List<Integer> layer : layers) {
                Map<Integer, Double> centres =
                        layer.stream().collect(Collectors.toMap(node -> node, node -> barycentre(node, direction)));
                spread(layer.stream()
                        .sorted(Comparator.comparingDouble(centres::get))
                        .toList());
            }
            Collections.reverse(layers);
            double tangles = IntStream.range(0, xs.length)
                    .mapToDouble(node -> tangles(node, neighbours(node).toArray()))
                    .sum();
            if (tangles <= fewest) {
                fewest = tangles;
                best = xs.clone();
            }
        }
        return best;
    }

    private long layer(int node) {
        return Math.round((plot.bottom() - ys[node]) / LAYER_HEIGHT);
    }

    private void spread(List<Integer> layer) {
        for (int place = 0; place < layer.size(); place++) {
            xs[layer.get(place)] = slot(layer.get(place), (place + 0.5) / layer.size());
        }
    }

    private double slot(int node, double share) {
        return plot.left() + widths[node] / 2 + share * (plot.width() - widths[node]);
    }

    /** Of the neighbours in the layers that a sweep has passed. */
    private double barycentre(int node, int direction) {
        return neighbours(node)
                .filter(other -> direction * (layer(node) - layer(other)) > 0)
                .mapToDouble(other -> xs[other])
                .average()
                .orElse(xs[node]);
    }

    private IntStream neighbours(int node) {
        return pairs.stream()
                .filter(pair -> pair[0] == node || pair[1] == node)
                .mapToInt(pair -> pair[0] + pair[1] - node);
    }

    private void moveToBestSlot(int node, double home) {
        int[] neighbours = neighbours(node).toArray();
        double best = xs[node];
        double lowest = cost(node, neighbours, home);
        for (int slot = 0; slot < SLOTS; slot++) {
            xs[node] = slot(node, (slot + 0.5) / SLOTS);
            double cost = cost(node, neighbours, home);
            if (cost < lowest) {
                lowest = cost;
                best = xs[node];
            }
        }
        xs[node] = best;
    }

    private double cost(int node, int[] neighbours, double home) {
        double cost = PIXEL_MOVED * Math.abs(xs[node] - home);
        for (int other = 0; other < xs.length; other++) {
            double shared = (widths[node] + widths[other]) / 2 - Math.abs(xs[node] - xs[other]);
            if (other != node && shared > 0 && Math.abs(ys[node] - ys[other]) < height) {
                cost += OVERLAP * (1 + shared / widths[node]);
            }
        }
        return cost + tangles(node, neighbours);
    }

    private double tangles(int node, int[] neighbours) {
        if (pairs.size() > MOST_EDGES_UNTANGLED) {
            return 0;
        }
        double tangles = 0;
        for (int[] pair : pairs) {
            tangles += passesThrough(pair[0], pair[1], node) ? EDGE_THROUGH_NODE : 0;
            for (int neighbour : neighbours) {
                tangles += cross(node, neighbour, pair[0], pair[1]) ? 1 : 0;
            }
        }
        for (int neighbour : neighbours) {
            for (int other = 0; other < xs.length; other++) {
                tangles += passesThrough(node, neighbour, other) ? EDGE_THROUGH_NODE : 0;
            }
        }
        return tangles;
    }

    private boolean cross(int a, int b, int c, int d) {
        // Touching counts too, or nodes would line up to dodge their crossings.
        boolean shareANode = a == c || a == d || b == c || b == d;
        return !shareANode && side(a, b, c) * side(a, b, d) <= 0 && side(c, d, a) * side(c, d, b) <= 0;
    }

    private boolean passesThrough(int a, int b, int node) {
        boolean between = (xs[a] - xs[node]) * (xs[b] - xs[node]) + (ys[a] - ys[node]) * (ys[b] - ys[node]) < 0;
        return between && Math.abs(side(a, b, node)) < 12 * point(a).distance(point(b));
    }

    /** A node's signed distance from the line through a and b, times their distance. */
    private double side(int a, int b, int node) {
        return (xs[b] - xs[a]) * (ys[node] - ys[a]) - (ys[b] - ys[a]) * (xs[node] - xs[a]);
    }

    private Point point(int node) {
        return new Point(xs[node], ys[node]);
    }
}
