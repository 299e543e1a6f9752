package org.directedhierarchy.linalg.internal.factor;

import java.util.Arrays;
import org.directedhierarchy.collect.internal.BucketQueue;
import org.directedhierarchy.linalg.internal.matrix.Adjacency;
import org.directedhierarchy.work.Work;

/**
 * The multigraph that is left while nodes are eliminated, fewest edges first.
 *
 * <p>An edge is two halves, h and h ^ 1, each on its own end's linked list. Eliminating a node re-uses its edges for
 * the new ones, so this never grows. A magnetic edge also has an angle: its end would like to be the far end turned by it.
 */
final class EliminationGraph {
    static final int END = -1;
    private static final int LINKS_PER_EDGE = 4;
    private static final int HIGHEST_DEGREE_TOLD_APART = 4_096;

    private final int[] heads;
    private final int[] degrees;
    private final BucketQueue queue;
    /** Per half: the node it leads to, then the next half on its list. */
    private final int[] links;

    private final double[] weights;
    private final double[] angles;

    EliminationGraph(Adjacency adjacency, double turn, boolean magnetic, Work work) {
        int edgeCount = adjacency.slotCount() / 2;
        heads = new int[adjacency.nodeCount];
        degrees = new int[heads.length];
        links = new int[CholeskyFactor.arrayLength((long) LINKS_PER_EDGE * edgeCount)];
        weights = new double[edgeCount];
        angles = new double[magnetic ? edgeCount : 0];
        Arrays.fill(heads, END);
        int half = 0;
        for (int node = 0; node < heads.length; node++) {
            work.checkpoint(node);
            for (int slot = adjacency.first(node); slot < adjacency.end(node); slot++) {
                int other = adjacency.neighbours[slot];
                if (node < other) {
                    attach(half, node, other);
                    attach(half + 1, other, node);
                    set(half, adjacency.weight(slot), -turn * adjacency.lead(node, slot));
                    half += 2;
                }
            }
        }
        queue = new BucketQueue(heads.length, Math.min(edgeCount, HIGHEST_DEGREE_TOLD_APART));
        for (int node = 0; node < heads.length; node++) {
            requeue(node);
        }
    }

    static long bytes(long nodeCount, long edgeCount, boolean magnetic) {
        long headsAndDegrees = 2L * Integer.BYTES * nodeCount;
        int edge = LINKS_PER_EDGE * Integer.BYTES + Double.BYTES + (magnetic ? Double.BYTES : 0);
        return headsAndDegrees + BucketQueue.bytes(nodeCount) + edge * edgeCount;
    }

    int pollFewestEdges() {
        return queue.poll();
    }

    /** Call once a node's edges have changed. */
    void requeue(int node) {
        queue.put(node, degrees[node]);
    }

    int degree(int node) {
        return degrees[node];
    }

    int firstHalf(int node) {
        return heads[node];
    }

    int nextHalf(int half) {
        return links[2 * half + 1];
    }

    int farEnd(int half) {
        return links[2 * half];
    }

    /** 0 once the edge is removed. */
    double weight(int half) {
        return weights[half >> 1];
    }

    double angle(int half) {
        return angles.length == 0 ? 0 : directed(half, angles[half >> 1]);
    }

    /** Removes an edge of the node that is being eliminated. */
    void remove(int half) {
        weights[half >> 1] = 0;
        degrees[farEnd(half)]--;
    }

    /** Moves an edge's near end from the node that is being eliminated to another. */
    void move(int half, int newEnd, double weight, double angle) {
        attach(half, newEnd, farEnd(half));
        links[2 * (half ^ 1)] = newEnd;
        set(half, weight, angle);
    }

    private void attach(int half, int node, int farEnd) {
        links[2 * half] = farEnd;
        links[2 * half + 1] = heads[node];
        heads[node] = half;
        degrees[node]++;
    }

    private void set(int half, double weight, double angle) {
        weights[half >> 1] = weight;
        if (angles.length > 0) {
            angles[half >> 1] = directed(half, angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI)));
        }
    }

    private static double directed(int half, double angle) {
        return (half & 1) == 0 ? angle : -angle;
    }
}
