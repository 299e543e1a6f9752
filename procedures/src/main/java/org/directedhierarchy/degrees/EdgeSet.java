package org.directedhierarchy.degrees;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;

/** Edges that come and go, in a hash table for each source. A node never has more than in the graph that sized it. */
final class EdgeSet {
    private static final int FREE = -1;
    private static final int GOLDEN_RATIO = 0x9E3779B9;
    private static final int ARRAY_HEADER_AND_REFERENCE = 28;

    private final int[][] tables;

    /** Empty at first. */
    EdgeSet(Digraph graph) {
        tables = new int[graph.nodeCount()][];
        for (int node = 0; node < tables.length; node++) {
            tables[node] = new int[2 * graph.outDegree(node) + 1];
            Arrays.fill(tables[node], FREE);
        }
    }

    static long bytes(long nodeCount, long edgeCount) {
        return ARRAY_HEADER_AND_REFERENCE * nodeCount + Integer.BYTES * (2 * edgeCount + nodeCount);
    }

    boolean contains(int source, int target) {
        return tables[source][find(tables[source], target)] != FREE;
    }

    void add(int source, int target) {
        tables[source][find(tables[source], target)] = target;
    }

    /** Later targets of the same run are put in again, so that no search stops short of them at the gap. */
    void remove(int source, int target) {
        int[] table = tables[source];
        int gap = find(table, target);
        table[gap] = FREE;
        for (int slot = next(table, gap); table[slot] != FREE; slot = next(table, slot)) {
            int later = table[slot];
            table[slot] = FREE;
            table[find(table, later)] = later;
        }
    }

    /** The target's slot, or the free one where it would go. */
    private static int find(int[] table, int target) {
        int slot = (int) ((Integer.toUnsignedLong(target * GOLDEN_RATIO) * table.length) >>> Integer.SIZE);
        while (table[slot] != target && table[slot] != FREE) {
            slot = next(table, slot);
        }
        return slot;
    }

    private static int next(int[] table, int slot) {
        return slot + 1 == table.length ? 0 : slot + 1;
    }
}
