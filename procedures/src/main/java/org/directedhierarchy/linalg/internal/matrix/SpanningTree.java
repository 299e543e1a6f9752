package org.directedhierarchy.linalg.internal.matrix;

import java.util.Arrays;
import java.util.Optional;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/**
 * A spanning tree of the heaviest edges, to within a factor of two, or a shallow one where there are no weights.
 *
 * <p>It solves trees and perfect ladders outright, shows which graphs are too hard for a cheap preconditioner, and
 * gives an estimate of the error that, unlike a residual, is not blind to bottlenecks.
 */
public final class SpanningTree {
    /** A tree that is any deeper is a breadth-first one, so that its depth is the graph's. */
    static final int SHALLOW_DEPTH = 64;

    private static final double STIFF_RATIO = 1e4;
    private static final int LONG_DEPTH = 200;
    private static final double EXACT_FIT = 1e-12;
    private static final int FIRST_NODES_TRIED = 64;
    private static final int GROWTH_OF_NODES_TRIED = 4;

    private final Digraph graph;
    /** The nodes that were reached, parents before their children. */
    private final int[] order;

    private final int[] parents;
    /** Of the edge between each node and its parent. Empty without weights. */
    private final double[] weights;

    private final double stiffness;

    SpanningTree(Digraph graph, int[] order, int[] parents, double[] weights) {
        this.graph = graph;
        this.order = order;
        this.parents = parents;
        this.weights = weights;
        stiffness = weights.length == 0 ? 1 : measureStiffness();
    }

    static long bytes(long nodeCount, boolean weighted) {
        return (2 * Integer.BYTES + (weighted ? Double.BYTES : 0)) * nodeCount;
    }

    public boolean spansAll() {
        return order.length == parents.length;
    }

    /** The most by which an edge outweighs one that it hangs from. */
    public double stiffness() {
        return stiffness;
    }

    /** Whether heavy edges hang from the rest by far lighter ones, so that no one node's residual shows their error. */
    public boolean isStiff() {
        return stiffness > STIFF_RATIO;
    }

    /** Whether the graph is known to be so long that news of one end takes hundreds of products to reach the other. */
    public boolean isLong() {
        return isDeeperThan(order.length - 1, LONG_DEPTH);
    }

    /** Whether that holds of the bulk of the graph, as of a mesh, and not just of a tail. */
    public boolean isLongThroughout() {
        return isDeeperThan(order.length / 2, LONG_DEPTH / 2);
    }

    /**
     * Heights at which every pair has exactly its lead, modulo a period that may be infinite, if there are any. Ever
     * larger parts of the graph are tried, since most graphs have a misfit close to the root.
     */
    public Optional<double[]> exactHeights(double period, Work work) {
        if (!spansAll() || order.length == 0) {
            return Optional.empty();
        }
        double[] heights = new double[order.length];
        Arrays.fill(heights, Double.NaN);
        heights[order[0]] = 0;
        int placed = 1;
        for (long tried = FIRST_NODES_TRIED; placed < order.length; tried *= GROWTH_OF_NODES_TRIED) {
            for (; placed < Math.min(tried, order.length); placed++) {
                work.checkpoint(placed);
                int node = order[placed];
                heights[node] = wrap(heights[parents[node]] + lead(parents[node], node), period);
            }
            if (work.max(placed, (from, to) -> firstMisfit(heights, period, from, to)) > 0) {
                return Optional.empty();
            }
        }
        return Optional.of(heights);
    }

    /** The largest correction that a residual would call for if the tree were the whole graph. */
    public double largestCorrection(double[] residual, Work work) {
        double[] values = residual.clone();
        for (int place = order.length - 1; place > 0; place--) {
            work.checkpoint(place);
            values[parents[order[place]]] += values[order[place]];
        }
        values[order[0]] = 0;
        for (int place = 1; place < order.length; place++) {
            work.checkpoint(place);
            int node = order[place];
            values[node] = values[parents[node]] + (weights.length == 0 ? values[node] : values[node] / weights[node]);
        }
        return Vectors.largestMagnitude(values, 0, values.length);
    }

    private double measureStiffness() {
        double[] heaviestBelow = new double[parents.length];
        double ratio = 1;
        for (int place = order.length - 1; place > 0; place--) {
            int node = order[place];
            ratio = Math.max(ratio, heaviestBelow[node] / weights[node]);
            heaviestBelow[parents[node]] =
                    Math.max(heaviestBelow[parents[node]], Math.max(weights[node], heaviestBelow[node]));
        }
        return ratio;
    }

    private boolean isDeeperThan(int place, int depth) {
        int node = order[place];
        for (int step = 0; step < depth; step++) {
            node = parents[node];
        }
        return weights.length == 0 && node != order[0];
    }

    /** Among the edges that leave a stretch of the order for nodes that have a height. 0 if they all fit. */
    private double firstMisfit(double[] heights, double period, int from, int to) {
        for (int place = from; place < to; place++) {
            int node = order[place];
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                int other = graph.target(edge);
                if (Double.isNaN(heights[other]) || parents[node] == other || parents[other] == node) {
                    continue;
                }
                double misfit = Math.abs(wrap(heights[other] - heights[node] - lead(node, other), period));
                if (misfit > EXACT_FIT) {
                    return misfit;
                }
            }
        }
        return 0;
    }

    /** α = (A_ij − A_ji) / (A_ij + A_ji), for two nodes that are joined. */
    private double lead(int node, int other) {
        int out = graph.findEdge(node, other);
        int back = graph.findEdge(other, node);
        if (out < 0 || back < 0) {
            return out < 0 ? -1 : 1;
        }
        // Scaled exactly, so that the sum of two huge weights stays finite.
        double scale = Math.scalb(1.0, Math.getExponent(Math.max(graph.weight(out), graph.weight(back))));
        double forward = graph.weight(out) / scale;
        double backward = graph.weight(back) / scale;
        return (forward - backward) / (forward + backward);
    }

    private static double wrap(double value, double period) {
        return Math.abs(value) <= period / 2 ? value : value - period * Math.rint(value / period);
    }
}
