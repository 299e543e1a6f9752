package org.directedhierarchy.linalg;

import java.util.Arrays;
import java.util.Optional;
import org.directedhierarchy.work.Work;

/**
 * A spanning tree of the heaviest edges, to within a factor of two: a breadth-first tree where there are no weights.
 *
 * <p>It solves trees and perfectly layered graphs outright, shows which graphs are too hard for diagonal scaling, and
 * gives an estimate of the error that, unlike a residual, is not blind to bottlenecks.
 */
final class SpanningTree {
    private static final int LIGHTEST_CLASS = 255;
    private static final double STIFF_RATIO = 1e4;
    private static final int LONG_DEPTH = 200;
    private static final int WIDE_FRONT = 32;
    private static final double EXACT_FIT = 1e-12;

    private final Adjacency adjacency;
    /** Parents come before their children. */
    private final int[] order;

    private final int[] parents;
    /** A slot, at either end, of the edge between each node and its parent. */
    private final int[] slots;

    private int reached;

    SpanningTree(Adjacency adjacency, Work work) {
        this.adjacency = adjacency;
        order = new int[adjacency.nodeCount];
        parents = new int[order.length];
        slots = new int[order.length];
        int root = Vectors.indexOfLargest(adjacency.degrees);
        if (adjacency.weighted) {
            growByWeight(root, work);
        } else {
            growByDistance(root, work);
        }
    }

    static long bytes(long nodeCount) {
        return 12 * nodeCount;
    }

    boolean spansAll() {
        return reached == order.length;
    }

    /** Whether heavy edges hang from the rest by far lighter ones, so that no one node's residual shows their error. */
    boolean isStiff() {
        if (!adjacency.weighted) {
            return false;
        }
        double[] heaviestBelow = new double[order.length];
        for (int place = order.length - 1; place > 0; place--) {
            int node = order[place];
            double weight = adjacency.weight(slots[node]);
            if (heaviestBelow[node] > STIFF_RATIO * weight) {
                return true;
            }
            heaviestBelow[parents[node]] =
                    Math.max(heaviestBelow[parents[node]], Math.max(weight, heaviestBelow[node]));
        }
        return false;
    }

    /** Whether the graph is known to be so long that news of one end takes hundreds of products to reach the other. */
    boolean isLong() {
        int node = order[order.length - 1];
        for (int depth = 0; depth < LONG_DEPTH; depth++) {
            node = parents[node];
        }
        return !adjacency.weighted && node != order[0];
    }

    /** Heights at which every pair has exactly its lead, modulo a period that may be infinite, if there are any. */
    Optional<double[]> exactHeights(double period, Work work) {
        double[] heights = new double[order.length];
        for (int place = 1; place < order.length; place++) {
            int node = order[place];
            heights[node] = wrap(heights[parents[node]] + leadOverParent(node), period);
        }
        for (int node = 0; node < order.length; node++) {
            work.checkpoint(node);
            for (int slot = adjacency.first(node); slot < adjacency.end(node); slot++) {
                int other = adjacency.neighbours[slot];
                boolean inTree = parents[node] == other || parents[other] == node;
                double misfit = wrap(heights[other] - heights[node] - adjacency.lead(node, slot), period);
                if (!inTree && Math.abs(misfit) > EXACT_FIT) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(heights);
    }

    /** The largest correction that a residual would call for if the tree were the whole graph. */
    double largestCorrection(double[] residual) {
        double[] values = residual.clone();
        for (int place = order.length - 1; place > 0; place--) {
            values[parents[order[place]]] += values[order[place]];
        }
        values[order[0]] = 0;
        double largest = 0;
        for (int place = 1; place < order.length; place++) {
            int node = order[place];
            values[node] = values[parents[node]] + values[node] / adjacency.weight(slots[node]);
            largest = Math.max(largest, Math.abs(values[node]));
        }
        return largest;
    }

    private static double wrap(double value, double period) {
        return Math.abs(value) <= period / 2 ? value : value - period * Math.rint(value / period);
    }

    private double leadOverParent(int node) {
        return adjacency.neighbours[slots[node]] == node
                ? adjacency.lead(parents[node], slots[node])
                : -adjacency.lead(node, slots[node]);
    }

    /** Beamer's search: once the front is wide, it is quicker for the nodes outside to look for a way in. */
    private void growByDistance(int root, Work work) {
        boolean[] seen = new boolean[order.length];
        seen[root] = true;
        parents[root] = root;
        order[reached++] = root;
        for (int place = 0; place < reached && !spansAll(); ) {
            if (reached - place > order.length / WIDE_FRONT + Work.BLOCK) {
                place = reached;
                joinFromOutside(seen, work);
            } else {
                work.checkpoint(place);
                adoptNeighbours(order[place++], seen);
            }
        }
    }

    private void adoptNeighbours(int node, boolean[] seen) {
        for (int slot = adjacency.first(node), end = adjacency.end(node); slot < end; slot++) {
            int other = adjacency.neighbours[slot];
            if (!seen[other]) {
                seen[other] = true;
                attach(other, node, slot);
            }
        }
    }

    private void joinFromOutside(boolean[] seen, Work work) {
        int firstNew = reached;
        for (int node = 0; node < seen.length; node++) {
            work.checkpoint(node);
            for (int slot = adjacency.first(node), end = seen[node] ? 0 : adjacency.end(node); slot < end; slot++) {
                if (seen[adjacency.neighbours[slot]]) {
                    attach(node, adjacency.neighbours[slot], slot);
                    break;
                }
            }
        }
        for (int place = firstNew; place < reached; place++) {
            seen[order[place]] = true;
        }
    }

    private void attach(int node, int parent, int slot) {
        parents[node] = parent;
        slots[node] = slot;
        order[reached++] = node;
    }

    /** Prim's method, with weights classed by their binary exponent. */
    private void growByWeight(int root, Work work) {
        int[] bestClass = new int[order.length];
        Arrays.fill(bestClass, Integer.MAX_VALUE);
        BucketQueue frontier = new BucketQueue(order.length, LIGHTEST_CLASS);
        frontier.put(root, 0);
        parents[root] = root;
        while (!frontier.isEmpty()) {
            work.checkpoint(reached);
            int node = frontier.poll();
            order[reached++] = node;
            bestClass[node] = Integer.MIN_VALUE;
            for (int slot = adjacency.first(node), end = adjacency.end(node); slot < end; slot++) {
                int other = adjacency.neighbours[slot];
                int weightClass = -Math.getExponent(adjacency.weights[slot]);
                if (weightClass < bestClass[other]) {
                    bestClass[other] = weightClass;
                    parents[other] = node;
                    slots[other] = slot;
                    frontier.put(other, weightClass);
                }
            }
        }
    }
}
