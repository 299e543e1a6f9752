package org.directedhierarchy.cycles.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.work.Work;

/**
 * Weighs each edge by the squares that it lies on, against the number that its ends' degrees would give by chance. A
 * square is two nodes that share two targets, or two routes of two steps between the same ends. Small stages are full
 * of them, so the weights lift a ring that the spectrum alone would lose among the other edges. Neither kind of square
 * is a loop, so they cannot make a cycle where there is none.
 *
 * <p>Squares through a hub say little and cost much, and are left out. So it takes O(m) with a bounded factor.
 */
public final class Squares {
    private static final int LARGEST_DEGREE = 64;
    private static final byte HUB = -1;
    private static final int MOST_SHARES = 4;
    private static final VarHandle COUNT = MethodHandles.arrayElementVarHandle(float[].class);
    /** Added to both the count and its expectation, so that one square by chance does not weigh too much. */
    private static final double PRIOR = 0.5;

    private static final double HEAVIEST = 8;

    private final Arcs arcs;
    private final Digraph graph;
    /** For the node in hand, by far corner: the targets that the two share. */
    private final byte[] shared;
    /** The same, of the routes of two steps. */
    private final byte[] routes;

    /** Shared between threads. Sums of small whole numbers are exact, so their order does not show. */
    private final float[] counts;

    /** The targets of the node in hand, without hubs. */
    private final int[] middles = new int[LARGEST_DEGREE];

    /** The sources of each of those, which share it, and after them the targets of each. */
    private final int[] corners = new int[LARGEST_DEGREE * LARGEST_DEGREE];

    private int sharerCount;
    private int cornerCount;

    private Squares(Arcs arcs, float[] counts) {
        this.arcs = arcs;
        graph = arcs.graph;
        shared = new byte[arcs.nodeCount()];
        for (int node = 0; node < shared.length; node++) {
            shared[node] = arcs.degree(node) > LARGEST_DEGREE ? HUB : 0;
        }
        routes = shared.clone();
        this.counts = counts;
    }

    /** By edge. An edge on as many squares as chance gives weighs 1, and so does an edge of a hub. */
    public static float[] weights(Arcs arcs, Work work) {
        float[] counts = new float[arcs.graph.edgeCount()];
        int shares = Math.min(Math.min(MOST_SHARES, work.concurrency()), 1 + arcs.nodeCount() / Work.BLOCK);
        work.forEach(shares, share -> new Squares(arcs, counts).countShare(share, shares, work));
        return new Squares(arcs, counts).toWeights(work);
    }

    static long bytes(long nodeCount, long edgeCount) {
        return 2 * MOST_SHARES * nodeCount + Float.BYTES * edgeCount;
    }

    private boolean isHub(int node) {
        return shared[node] == HUB;
    }

    private void countShare(int share, int shares, Work work) {
        int end = (int) ((long) arcs.nodeCount() * (share + 1) / shares);
        for (int node = (int) ((long) arcs.nodeCount() * share / shares); node < end; node++) {
            work.checkpoint(node);
            if (!isHub(node)) {
                countFrom(node);
            }
        }
    }

    private void add(int edge, int squares) {
        if (squares > 0) {
            COUNT.getAndAdd(counts, edge, (float) squares);
        }
    }

    private void countFrom(int node) {
        listCorners(node);
        shared[node] = HUB;
        boolean sharesTargets = raise(shared, 0, sharerCount);
        boolean routesMeet = raise(routes, sharerCount, cornerCount);
        if (sharesTargets || routesMeet) {
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                if (!isHub(graph.target(edge))) {
                    add(edge, credit(graph.target(edge)));
                }
            }
        }
        forget(shared, 0, sharerCount);
        forget(routes, sharerCount, cornerCount);
        shared[node] = 0;
    }

    /** In short, plain loops, which keep many reads in flight. */
    private void listCorners(int node) {
        int middleCount = 0;
        sharerCount = 0;
        cornerCount = 0;
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            int middle = graph.target(edge);
            if (!isHub(middle)) {
                middles[middleCount++] = middle;
                sharerCount += arcs.inDegree(middle);
                cornerCount += arcs.degree(middle);
            }
        }
        for (int index = 0, sharer = 0, onward = sharerCount; index < middleCount; index++) {
            int middle = middles[index];
            arcs.in.copySources(middle, corners, sharer);
            sharer += arcs.inDegree(middle);
            for (int edge = graph.firstEdge(middle), end = graph.endEdge(middle); edge < end; edge++) {
                corners[onward++] = graph.target(edge);
            }
        }
    }

    /** Counts a run of the corners, and returns whether any was reached twice. */
    private boolean raise(byte[] tally, int from, int to) {
        int repeats = 0;
        for (int index = from; index < to; index++) {
            int before = tally[corners[index]];
            tally[corners[index]] = (byte) (before + 1 + (before >> Byte.SIZE)); // A hub stays at −1.
            repeats += Math.max(0, before);
        }
        return repeats > 0;
    }

    /** Credits the second steps beyond a target, and returns the squares of the edge to it. */
    private int credit(int middle) {
        int squares = 0;
        for (int slot = arcs.in.firstSlot(middle), end = arcs.in.endSlot(middle); slot < end; slot++) {
            squares += Math.max(0, shared[arcs.in.source(slot)] - 1);
        }
        for (int edge = graph.firstEdge(middle), end = graph.endEdge(middle); edge < end; edge++) {
            int others = routes[graph.target(edge)] - 1;
            if (others > 0) {
                squares += others;
                add(edge, others);
            }
        }
        return squares;
    }

    private void forget(byte[] tally, int from, int to) {
        for (int index = from; index < to; index++) {
            tally[corners[index]] >>= Byte.SIZE;
        }
    }

    private float[] toWeights(Work work) {
        double[] onward = work.sums(shared.length, 3, this::sumPairsOfEdges);
        Arrays.setAll(onward, kind -> onward[kind] / Math.max(1, counts.length));
        double otherOut = onward[0];
        double otherIn = onward[1];
        double through = onward[2];
        work.forRanges(shared.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double siblings = graph.outDegree(node) - 1.0;
                for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                    int target = graph.target(edge);
                    double rivals = arcs.inDegree(target) - 1.0;
                    double expected = (siblings * rivals * otherIn * otherOut
                                    + siblings * graph.outDegree(target) * through * otherIn
                                    + arcs.inDegree(node) * rivals * through * otherOut)
                            / counts.length;
                    double weight = Math.min(HEAVIEST, (counts[edge] + PRIOR) / (expected + PRIOR));
                    counts[edge] = (isHub(node) || isHub(target)) ? 1 : (float) weight;
                }
            }
        });
        return counts;
    }

    /** The ordered pairs of edges that meet at a node: both leaving, both arriving, and one after the other. */
    private double[] sumPairsOfEdges(int from, int to) {
        double[] sums = new double[3];
        for (int node = from; node < to; node++) {
            if (!isHub(node)) {
                double out = graph.outDegree(node);
                double in = arcs.inDegree(node);
                sums[0] += out * (out - 1);
                sums[1] += in * (in - 1);
                sums[2] += in * out;
            }
        }
        return sums;
    }
}
