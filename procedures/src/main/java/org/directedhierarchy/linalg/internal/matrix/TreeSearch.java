package org.directedhierarchy.linalg.internal.matrix;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.directedhierarchy.collect.internal.BucketQueue;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** Grows a {@link SpanningTree} from a root, in O(n + m). */
public final class TreeSearch {
    private static final int LIGHTEST_CLASS = 255;
    private static final int MOST_SWEEPS = 24;

    private final Digraph graph;
    private final Work work;
    private final int[] order;
    private final int[] parents;
    private int reached;
    private boolean tooDeep;

    private TreeSearch(Digraph graph, Work work) {
        this.graph = graph;
        this.work = work;
        order = new int[graph.nodeCount()];
        parents = new int[order.length];
    }

    /**
     * Needs only the edges out of each node. In turn, nodes join the tree by one of their own edges, and the tree takes
     * in the targets of its own. Absent if the tree grows deep or the sweeps many.
     */
    static @Nullable SpanningTree shallow(Digraph graph, int root, Work work) {
        TreeSearch search = new TreeSearch(graph, work);
        return search.growBySweeps(root) ? search.tree(new double[0]) : null;
    }

    static SpanningTree breadthFirst(Digraph graph, Adjacency rows, int root, Work work) {
        return new TreeSearch(graph, work).growByHops(rows, root, node -> true).tree(new double[0]);
    }

    /** The hops from a node to the farthest one that open nodes lead to. */
    public static int eccentricity(LaplacianMatrix matrix, int root, IntPredicate open, Work work) {
        TreeSearch search = new TreeSearch(matrix.graph, work).growByHops(matrix.adjacency(work), root, open);
        int hops = 0;
        for (int node = search.order[search.reached - 1]; node != root; node = search.parents[node]) {
            hops++;
        }
        return hops;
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

    private TreeSearch growByHops(Adjacency rows, int root, IntPredicate open) {
        boolean[] seen = new boolean[graph.nodeCount()];
        seen[root] = true;
        attach(root, root);
        for (int place = 0; place < reached; place++) {
            work.checkpoint(place);
            int node = order[place];
            for (int slot = rows.first(node), end = rows.end(node); slot < end; slot++) {
                int other = rows.neighbours[slot];
                if (!seen[other] && open.test(other)) {
                    seen[other] = true;
                    attach(other, node);
                }
            }
        }
        return this;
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
        attach(root, root, depths);
        adoptTargets(graph.firstEdge(root), graph.endEdge(root), depths);
        for (int sweep = 0; sweep < MOST_SWEEPS && !tooDeep; sweep++) {
            int before = reached;
            for (int from = 0; from < order.length && !tooDeep; from += Work.BLOCK) {
                work.checkpoint();
                joinByOwnEdges(from, Math.min(order.length, from + Work.BLOCK), depths);
            }
            for (int from = 0; from < graph.edgeCount() && reached < order.length && !tooDeep; from += Work.BLOCK) {
                work.checkpoint();
                adoptTargets(from, Math.min(graph.edgeCount(), from + Work.BLOCK), depths);
            }
            if (reached == before || reached == order.length) {
                return !tooDeep;
            }
        }
        return false;
    }

    private void joinByOwnEdges(int from, int to, byte[] depths) {
        for (int node = from; node < to; node++) {
            int parent = depths[node] == 0 ? firstTargetInTree(node, depths) : -1;
            if (parent >= 0) {
                attach(node, parent, depths);
            }
        }
    }

    // The search ends so soon that entering a counted loop would cost more than its turns.
    private int firstTargetInTree(int node, byte[] depths) {
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); end - edge > 0; edge++) {
            if (depths[graph.target(edge)] > 0) {
                return graph.target(edge);
            }
        }
        return -1;
    }

    // One flat loop, which finds a source only when it must: most targets are in the tree already.
    private void adoptTargets(int firstEdge, int endEdge, byte[] depths) {
        int source = graph.source(firstEdge);
        for (int edge = firstEdge; edge < endEdge; edge++) {
            if (depths[graph.target(edge)] == 0) {
                while (graph.endEdge(source) <= edge) {
                    source++;
                }
                if (depths[source] > 0) {
                    attach(graph.target(edge), source, depths);
                }
            }
        }
    }

    private void attach(int node, int parent, byte[] depths) {
        tooDeep |= depths[parent] == SpanningTree.SHALLOW_DEPTH;
        if (!tooDeep) {
            depths[node] = (byte) (depths[parent] + 1);
            attach(node, parent);
        }
    }
}
