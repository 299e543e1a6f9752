package org.directedhierarchy.collect.internal;

import java.util.Arrays;

/** A priority queue of nodes with small integer keys: lowest key first, then first come, first served. */
public final class BucketQueue {
    private static final int ABSENT = -1;

    private final int nodeCount;
    private final int highestKey;
    // One ring per key. Entries past the nodes are the rings' heads. An entry's two links lie side by side.
    private final int[] links;
    private int lowestKey;
    private int size;

    public BucketQueue(int nodeCount, int highestKey) {
        this.nodeCount = nodeCount;
        this.highestKey = highestKey;
        links = new int[2 * (nodeCount + highestKey + 1)];
        Arrays.setAll(links, at -> at / 2 < nodeCount ? ABSENT : at / 2);
    }

    public static long bytes(long nodeCount) {
        return 2L * Integer.BYTES * nodeCount;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Adds a node or changes its key. Keys above the highest count as the highest. */
    public void put(int node, int key) {
        if (next(node) != ABSENT) {
            remove(node);
        }
        int bucket = Math.min(key, highestKey);
        int head = nodeCount + bucket;
        link(previous(head), node);
        link(node, head);
        lowestKey = Math.min(lowestKey, bucket);
        size++;
    }

    public int poll() {
        while (next(nodeCount + lowestKey) >= nodeCount) {
            lowestKey++;
        }
        int node = next(nodeCount + lowestKey);
        remove(node);
        return node;
    }

    private void remove(int node) {
        link(previous(node), next(node));
        links[2 * node] = ABSENT;
        size--;
    }

    private void link(int first, int second) {
        links[2 * first] = second;
        links[2 * second + 1] = first;
    }

    private int next(int entry) {
        return links[2 * entry];
    }

    private int previous(int entry) {
        return links[2 * entry + 1];
    }
}
