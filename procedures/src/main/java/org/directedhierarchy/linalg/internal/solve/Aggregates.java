package org.directedhierarchy.linalg.internal.solve;

import java.util.Arrays;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.linalg.internal.matrix.Adjacency;
import org.directedhierarchy.work.Work;

/** A connected graph's nodes in small groups of neighbours, each with at least two members. */
record Aggregates(int[] groupOf, int count) {
    private static final int NONE = -1;

    /** A node whose neighbours are all free takes them. Each node left over then joins a neighbour's group. */
    static Aggregates of(Adjacency adjacency, Work work) {
        int[] taken = new int[adjacency.nodeCount];
        Arrays.fill(taken, NONE);
        int count = 0;
        for (int node = 0; node < taken.length; node++) {
            work.checkpoint(node);
            if (taken[node] == NONE && heaviestGroupAround(adjacency, node, taken) == NONE) {
                for (int slot = adjacency.first(node); slot < adjacency.end(node); slot++) {
                    taken[adjacency.neighbours[slot]] = count;
                }
                taken[node] = count++;
            }
        }
        int[] groupOf = new int[taken.length];
        Arrays.setAll(groupOf, node -> taken[node] == NONE ? heaviestGroupAround(adjacency, node, taken) : taken[node]);
        return new Aggregates(groupOf, count);
    }

    /** The graph of the groups, in which an edge weighs as much as all those between its two groups. */
    Digraph contract(Adjacency adjacency, Work work) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SUM);
        for (int node = 0; node < groupOf.length; node++) {
            work.checkpoint(node);
            for (int slot = adjacency.first(node); slot < adjacency.end(node); slot++) {
                int other = groupOf[adjacency.neighbours[slot]];
                if (groupOf[node] < other) {
                    builder.add(groupOf[node], other, adjacency.weight(slot));
                }
            }
        }
        return builder.build(count, work);
    }

    private static int heaviestGroupAround(Adjacency adjacency, int node, int[] groupOf) {
        int group = NONE;
        double heaviest = 0;
        for (int slot = adjacency.first(node); slot < adjacency.end(node); slot++) {
            if (groupOf[adjacency.neighbours[slot]] != NONE && adjacency.weight(slot) > heaviest) {
                group = groupOf[adjacency.neighbours[slot]];
                heaviest = adjacency.weight(slot);
            }
        }
        return group;
    }
}
