package org.directedhierarchy.neo4j.projection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a network's nodes by their ids, which {@code nodeKeyProperty} may have put in any order. */
public final class NodeLookup {
    private final long[] rising;
    private final int @Nullable [] nodes;

    private final Groups groups;

    public NodeLookup(long[] nodeIds) {
        this(nodeIds, Groups.NONE);
    }

    /** For a network in which one member stands for each group. */
    NodeLookup(long[] nodeIds, Groups groups) {
        this.groups = groups;
        if (IntStream.range(1, nodeIds.length).allMatch(node -> nodeIds[node - 1] < nodeIds[node])) {
            rising = nodeIds;
            nodes = null;
            return;
        }
        rising = nodeIds.clone();
        Arrays.sort(rising);
        nodes = new int[nodeIds.length];
        for (int node = 0; node < nodeIds.length; node++) {
            nodes[Arrays.binarySearch(rising, nodeIds[node])] = node;
        }
    }

    /** The graph's node of this id, or a negative number if it has none. */
    public int nodeOf(long id) {
        int place = Arrays.binarySearch(rising, groups.representative(id));
        return place < 0 || nodes == null ? place : nodes[place];
    }
}
