package org.directedhierarchy.uncertainty.internal;

import java.util.Arrays;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.work.Work;

/** Each node's few lowest and few highest ranks in many draws of the levels, which is all that an interval needs. */
public final class RankTails {
    /** A fuller bucket is sorted, and in any other each node counts those below it. */
    private static final int SMALL_BUCKET = 24;
    /** For ranking one draw, with the sort of a bucket that holds every node. */
    private static final long WORKING_BYTES_PER_NODE = 48;

    // By place in a node's heap, then by node. The high ranks are negated, so that both heaps keep the least values.
    private final int[][] lows;
    private final int[][] highs;
    private final int[] bucketEnds;
    private final int[] byBucket;
    private final int[] ranks;
    private final Work work;

    public RankTails(int nodeCount, int tailLength, Work work) {
        this.work = work;
        lows = emptyHeaps(nodeCount, tailLength);
        highs = emptyHeaps(nodeCount, tailLength);
        bucketEnds = new int[nodeCount + 1];
        byBucket = new int[nodeCount];
        ranks = new int[nodeCount];
    }

    public static long bytes(long nodeCount, long tailLength) {
        long arrayHeader = 24;
        return 2 * tailLength * (Integer.BYTES * nodeCount + arrayHeader) + WORKING_BYTES_PER_NODE * nodeCount;
    }

    /** Takes O(n) where the levels are spread out, and O(n log n) at worst. */
    public void add(double[] levels) {
        fillBuckets(levels);
        work.forRanges(ranks.length, (from, to) -> {
            for (int bucket = from; bucket < to; bucket++) {
                rankWithin(bucket == 0 ? 0 : bucketEnds[bucket - 1], bucketEnds[bucket], levels);
            }
        });
        work.forRanges(ranks.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                offer(lows, node, ranks[node]);
                offer(highs, node, -ranks[node]);
            }
        });
    }

    /** The greatest of the node's lowest ranks. */
    public int low(int node) {
        return lows[0][node];
    }

    public int high(int node) {
        return -highs[0][node];
    }

    private static int[][] emptyHeaps(int nodeCount, int length) {
        int[][] heaps = new int[length][nodeCount];
        for (int[] place : heaps) {
            Arrays.fill(place, Integer.MAX_VALUE);
        }
        return heaps;
    }

    /** Deals the nodes into as many buckets of equal height. */
    private void fillBuckets(double[] levels) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double level : levels) {
            if (level < lowest || level > highest) {
                lowest = Math.min(lowest, level);
                highest = Math.max(highest, level);
            }
        }
        double bucketsPerLevel = levels.length / (highest - lowest);
        int[] buckets = ranks;
        Arrays.fill(bucketEnds, 0);
        for (int node = 0; node < levels.length; node++) {
            buckets[node] = Math.min(levels.length - 1, (int) ((levels[node] - lowest) * bucketsPerLevel));
            bucketEnds[buckets[node] + 1]++;
        }
        for (int bucket = 0; bucket < levels.length; bucket++) {
            bucketEnds[bucket + 1] += bucketEnds[bucket];
        }
        // Each entry moves from its bucket's start to its end.
        for (int node = 0; node < levels.length; node++) {
            byBucket[bucketEnds[buckets[node]]++] = node;
        }
    }

    private void rankWithin(int start, int end, double[] levels) {
        if (end - start > SMALL_BUCKET) {
            int[] order = Order.by(Arrays.stream(byBucket, start, end)
                    .mapToDouble(node -> levels[node])
                    .toArray());
            for (int place = 0; place < order.length; place++) {
                ranks[byBucket[start + order[place]]] = start + place;
            }
            return;
        }
        for (int place = start; place < end; place++) {
            double level = levels[byBucket[place]];
            int rank = start;
            for (int other = start; other < place; other++) {
                rank += levels[byBucket[other]] <= level ? 1 : 0;
            }
            for (int other = place + 1; other < end; other++) {
                rank += levels[byBucket[other]] < level ? 1 : 0;
            }
            ranks[byBucket[place]] = rank;
        }
    }

    /** Puts a value in place of the greatest that the node's heap holds, if it is less. */
    private static void offer(int[][] heaps, int node, int value) {
        if (value >= heaps[0][node]) {
            return;
        }
        int place = 0;
        for (int child = 1; child < heaps.length; child = 2 * place + 1) {
            child += child + 1 < heaps.length && heaps[child + 1][node] > heaps[child][node] ? 1 : 0;
            if (heaps[child][node] <= value) {
                break;
            }
            heaps[place][node] = heaps[child][node];
            place = child;
        }
        heaps[place][node] = value;
    }
}
