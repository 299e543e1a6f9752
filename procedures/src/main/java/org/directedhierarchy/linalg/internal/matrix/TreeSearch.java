package org.directedhierarchy.linalg.internal.matrix;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** Grows a {@link SpanningTree} from a root, in O(n + m). */
final class TreeSearch {
    private static final int LIGHTEST_CLASS = 255;
    private static final int MOST_SWEEPS = 24;

    private final Digraph graph;
    private final Work work;
    private final int[] order;
    private final int[] parents;
    private int reached;

    private TreeSearch(Digraph graph, Work work) {
        this.graph = graph;
        this.work = work;
        order = new int[graph.nodeCount()];
        parents = new int[order.length];
    }

    /**
     * Needs only the edges out of each node. It sweeps over the nodes, each of which joins the tree by one of those
     * edges or, once inside, brings in their targets. Absent if the tree grows deep or the sweeps many.
     */
    static @Nullable SpanningTree shallow(Digraph graph, int root, Work work) {
        TreeSearch search = new TreeSearch(graph, work);
        return search.growBySweeps(root) ? search.tree(new double[0]) : null;
    }

    static SpanningTree breadthFirst(Digraph graph, Adjacency rows, int root, Work work) {
        TreeSearch search = new TreeSearch(graph, work);
        boolean[] seen = new boolean[graph.nodeCount()];
        seen[root] = true;
        search.attach(root, root);
        for (int place = 0; place < search.reached; place++) {
            work.checkpoint(place);
            int node = search.order[place];
            for (int slot = rows.first(node), end = rows.end(node); slot < end; slot++) {
                int other = rows.neighbours[slot];
                if (!seen[other]) {
                    seen[other] = true;
                    search.attach(other, node);
                }
            }
        }
        return search.tree(new double[0]);
    }

    /** Prim's method, with weights classed by their binary exponent. */
    static SpanningTree heaviestFirst(Digraph graph, Adjacency rows, int root, Work work) {
        TreeSearch search = new TreeSearch(graph, work);
        double[] weights = new double[graph.nodeCount()];
        short[] bestClass = new short[weights.length];
        Arrays.fill(bestClass, Short.MAX_VALUE);
        BucketQueue frontier = new BucketQueue(weights.length, LIGHTEST_CLASS);
        frontier.put(root, 0);
        search.parents[root] = root;
        while (!frontier.isEmpty()) {
            work.checkpoint(search.reached);
            int node = frontier.poll();
            search.order[search.reached++] = node;
            bestClass[node] = Short.MIN_VALUE;
            for (int slot = rows.first(node), end = rows.end(node); slot < end; slot++) {
                int other = rows.neighbours[slot];
                int weightClass = -Math.getExponent(rows.weights[slot]);
                if (weightClass < bestClass[other]) {
                    bestClass[other] = (short) weightClass;
                    search.parents[other] = node;
                    weights[other] = rows.weights[slot];
                    frontier.put(other, weightClass);
                }
            }
        }
        return search.tree(weights);
    }

    private SpanningTree tree(double[] weights) {
        return new SpanningTree(
                graph, reached == order.length ? order : Arrays.copyOf(order, reached), parents, weights);
    }

    private void attach(int node, int parent) {
        parents[node] = parent;
        order[reached++] = node;
    }

    private boolean growBySweeps(int root) {
        if (order.length == 0) {
            return true;
        }
        // 1 at the root, and 0 outside the tree.
        byte[] depths = new byte[order.length];
        boolean[] spent = new boolean[order.length];
        depths[root] = 1;
        attach(root, root);
        adoptTargets(root, depths);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            int before = reached;
            if (!sweep(depths, spent)) {
                return false;
            }
            if (reached == before || reached == order.length) {
                return true;
            }
        }
        return false;
    }

    /** Returns false if the tree has grown too deep. */
    private boolean sweep(byte[] depths, boolean[] spent) {
        for (int node = 0; node < order.length && reached < order.length; node++) {
            work.checkpoint(node);
            if (spent[node] || (depths[node] == 0 && !joinByOwnEdge(node, depths))) {
                continue;
            }
            if (depths[node] >= SpanningTree.SHALLOW_DEPTH) {
                return false;
            }
            adoptTargets(node, depths);
            spent[node] = true;
        }
        return true;
    }

    private boolean joinByOwnEdge(int node, byte[] depths) {
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            int target = graph.target(edge);
            if (depths[target] > 0) {
                depths[node] = (byte) (depths[target] + 1);
                attach(node, target);
                return true;
            }
        }
        return false;
    }

    private void adoptTargets(int node, byte[] depths) {
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            int target = graph.target(edge);
            if (depths[target] == 0) {
                depths[target] = (byte) (depths[node] + 1);
                attach(target, node);
            }
        }
    }
}
