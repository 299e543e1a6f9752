package org.directedhierarchy.linalg.internal.eigen;

import java.util.Arrays;
import org.directedhierarchy.linalg.internal.matrix.Adjacency;

/**
 * The shallow trees that hang from a graph, as a list of their nodes with children before parents.
 *
 * @param slots each listed node's slot that leads to its parent
 */
record HangingTrees(int[] nodes, int[] slots) {
    private static final int DEEPEST = 8;

    static HangingTrees of(Adjacency adjacency) {
        int[] neighboursLeft = new int[adjacency.nodeCount];
        Arrays.setAll(neighboursLeft, node -> adjacency.firstPairIn(node) - adjacency.first(node));
        int[] queue = new int[neighboursLeft.length];
        int queued = 0;
        for (int node = 0; node < queue.length; node++) {
            if (neighboursLeft[node] == 1) {
                queue[queued++] = node;
            }
        }
        int[] slots = new int[queue.length];
        int count = 0;
        // The last node of a graph that is all tree has no parent, and stays.
        for (int depth = 0; depth < DEEPEST; depth++) {
            for (int end = Math.min(queued, queue.length - 1); count < end; count++) {
                int slot = adjacency.first(queue[count]);
                while (neighboursLeft[adjacency.neighbours[slot]] == 0) {
                    slot++;
                }
                slots[count] = slot;
                neighboursLeft[queue[count]] = 0;
                if (--neighboursLeft[adjacency.neighbours[slot]] == 1) {
                    queue[queued++] = adjacency.neighbours[slot];
                }
            }
        }
        return new HangingTrees(Arrays.copyOf(queue, count), Arrays.copyOf(slots, count));
    }
}
