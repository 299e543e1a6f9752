package org.directedhierarchy.order;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.InEdges;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** Finds a shortest loop through one edge at a time. It reuses its workspace, and so serves one thread. */
@API(status = INTERNAL)
public final class LoopFinder {
    private final int[] tangleIds;
    private final PathSearch search;
    private final @Nullable GroupLoops groups;

    LoopFinder(Digraph graph, int[] tangleIds, Work work) {
        this.tangleIds = tangleIds;
        search = new PathSearch(graph, new InEdges(graph, work), tangleIds, new boolean[graph.edgeCount()]);
        groups = null;
    }

    private LoopFinder(LoopFinder ofGroups, GroupLoops groups) {
        tangleIds = ofGroups.tangleIds;
        search = ofGroups.search;
        this.groups = groups;
    }

    /** This finder of loops among groups, for edges of their nodes. */
    LoopFinder ofNodes(GroupLoops newGroups) {
        return new LoopFinder(this, newGroups);
    }

    /** The heap that a finder holds. */
    public static long bytes(long nodeCount, long edgeCount) {
        return InEdges.bytes(nodeCount, edgeCount) + PathSearch.bytes(nodeCount, edgeCount);
    }

    /**
     * The nodes of a loop with the fewest edges, from the edge's target round to its source. At worst O(m). Where groups
     * are ordered, the loop is one of groups, and each node has an edge to the next or shares its group.
     */
    public int[] through(int source, int target) {
        return groups == null
                ? shortest(source, target)
                : groups.nodes(source, target, shortest(groups.groupOf(source), groups.groupOf(target)));
    }

    private int[] shortest(int source, int target) {
        if (source == target
                || tangleIds[source] != tangleIds[target]
                || tangleIds[source] == DependencyOrder.NO_TANGLE
                || !search.findInTangle(target, source)) {
            throw new IllegalArgumentException("No loop runs through an edge from " + source + " to " + target);
        }
        return search.path();
    }
}
