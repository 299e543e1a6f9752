package org.directedhierarchy.order;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.InEdges;

/**
 * Shortest paths, by breadth-first search from both ends at once. Each round extends the end that has fewer edges to
 * follow, so a hub is seldom opened. The workspace is reused, and a search costs only what it visits.
 */
final class PathSearch {
    /** A node with this many edges to follow is a hub. */
    private static final int HUB_DEGREE = 128;
    /** About the edges that can be followed in the time of one look-up among a hub's. */
    private static final int STEPS_PER_LOOKUP = 8;
    /** Bridging may find nothing, so it must be this many times cheaper than what it would spare. */
    private static final int LEAST_SAVING = 4;

    private final Digraph graph;
    private final InEdges inEdges;
    private final int[] places;
    private final boolean[] closed;
    private final End ahead;
    private final End behind;
    /** The end that has reached each node, if any. */
    private final byte[] reachedBy;

    private final int[] parents;
    private int lowestPlace;
    private int highestPlace;
    private int lastAhead;
    private int firstBehind;
    private long steps;

    /** Both arrays are read afresh by each search: a number for each node, and the edges that no path may take. */
    PathSearch(Digraph graph, InEdges inEdges, int[] places, boolean[] closed) {
        this.graph = graph;
        this.inEdges = inEdges;
        this.places = places;
        this.closed = closed;
        ahead = new End(true, graph.nodeCount());
        behind = new End(false, graph.nodeCount());
        reachedBy = new byte[graph.nodeCount()];
        parents = new int[graph.nodeCount()];
    }

    /** With the caller's array of closed edges. */
    static long bytes(long nodeCount, long edgeCount) {
        long queuesParentsAndPath = 4L * Integer.BYTES * nodeCount;
        return queuesParentsAndPath + nodeCount + edgeCount;
    }

    /** Whether a path joins two different nodes, through nodes whose places lie in a closed range. */
    boolean find(int start, int goal, int lowest, int highest, int mostEdges) {
        return find(start, goal, lowest, highest, mostEdges, false);
    }

    /** The same within one tangle, whose id is its nodes' place. No edge may be closed. */
    boolean findInTangle(int start, int goal) {
        return find(start, goal, places[start], places[start], Integer.MAX_VALUE, true);
    }

    private boolean find(int start, int goal, int lowest, int highest, int mostEdges, boolean allOpen) {
        lowestPlace = lowest;
        highestPlace = highest;
        ahead.clear();
        behind.clear();
        ahead.add(start, start);
        behind.add(goal, goal);
        for (int length = 0; length < mostEdges && !ahead.isSpent() && !behind.isSpent(); length++) {
            if ((allOpen && bridgesHubs()) || (ahead.waitingEdges <= behind.waitingEdges ? ahead : behind).extend()) {
                return true;
            }
        }
        return false;
    }

    /** The nodes of the path just found, from start to goal. */
    int[] path() {
        int firstHalf = depth(lastAhead);
        int[] path = new int[firstHalf + depth(firstBehind)];
        for (int index = firstHalf - 1, node = lastAhead; index >= 0; index--, node = parents[node]) {
            path[index] = node;
        }
        for (int index = firstHalf, node = firstBehind; index < path.length; index++, node = parents[node]) {
            path[index] = node;
        }
        return path;
    }

    /** After a search of any length has failed: the goal's side of a split that no open edge crosses towards it. */
    boolean isOnGoalSide(int node) {
        return ahead.isSpent() ? reachedBy[node] != ahead.mark : reachedBy[node] == behind.mark;
    }

    /** The edges looked at by all searches so far. */
    long steps() {
        return steps;
    }

    /**
     * Where both frontiers hold hubs, one would have to be opened for every search. So this looks for an edge between
     * the frontiers without opening any, and if there is none, for a node between two of the hubs.
     */
    private boolean bridgesHubs() {
        long opening = Math.min(ahead.waitingEdges, behind.waitingEdges);
        long otherEdges = ahead.waitingEdges - ahead.hubEdges + behind.waitingEdges - behind.hubEdges;
        if (LEAST_SAVING * (otherEdges + STEPS_PER_LOOKUP * ahead.hubCount * behind.hubCount) >= opening) {
            return false;
        }
        if (ahead.touchesOtherEndWithoutHubs() || behind.touchesOtherEndWithoutHubs()) {
            return true;
        }
        int[] sources = ahead.hubs();
        int[] targets = behind.hubs();
        long lastStep = steps + opening;
        return joinsAny(
                        sources,
                        targets,
                        (source, target) -> graph.findEdge(source, target) >= 0 && meet(source, target))
                || joinsAny(sources, targets, (source, target) -> meetsBetween(source, target, lastStep));
    }

    private static boolean joinsAny(int[] sources, int[] targets, Joint joint) {
        for (int source : sources) {
            for (int target : targets) {
                if (joint.joins(source, target)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Both lists of neighbours rise, so the walk along them ends at the first that they share. */
    private boolean meetsBetween(int source, int target, long lastStep) {
        int edge = graph.firstEdge(source);
        int slot = inEdges.firstSlot(target);
        while (edge < graph.endEdge(source) && slot < inEdges.endSlot(target) && steps++ < lastStep) {
            int after = graph.target(edge);
            int before = inEdges.source(slot);
            if (after == before) {
                parents[after] = source;
                return meet(after, target);
            }
            edge += after < before ? 1 : 0;
            slot += after < before ? 0 : 1;
        }
        return false;
    }

    private boolean meet(int last, int first) {
        lastAhead = last;
        firstBehind = first;
        return true;
    }

    /** A way to join two nodes. */
    @FunctionalInterface
    private interface Joint {
        boolean joins(int source, int target);
    }

    private int depth(int last) {
        int depth = 1;
        for (int node = last; parents[node] != node; node = parents[node]) {
            depth++;
        }
        return depth;
    }

    /** The nodes reached from one end. Those from {@code head} on are its frontier. */
    private final class End {
        final boolean forward;
        final byte mark;
        final int[] queue;
        int head;
        int size;
        long waitingEdges;
        long hubEdges;
        long hubCount;

        End(boolean forward, int nodeCount) {
            this.forward = forward;
            mark = (byte) (forward ? 1 : 2);
            queue = new int[nodeCount];
        }

        void clear() {
            for (int index = 0; index < size; index++) {
                reachedBy[queue[index]] = 0;
            }
            head = 0;
            size = 0;
            startFrontier();
        }

        private void startFrontier() {
            waitingEdges = 0;
            hubEdges = 0;
            hubCount = 0;
        }

        boolean isSpent() {
            return head == size;
        }

        void add(int node, int parent) {
            reachedBy[node] = mark;
            parents[node] = parent;
            queue[size++] = node;
            waitingEdges += end(node) - first(node);
            if (isHub(node)) {
                hubEdges += end(node) - first(node);
                hubCount++;
            }
        }

        int[] hubs() {
            return Arrays.stream(queue, head, size).filter(this::isHub).toArray();
        }

        boolean touchesOtherEndWithoutHubs() {
            for (int index = head; index < size; index++) {
                int node = queue[index];
                for (int slot = first(node), end = isHub(node) ? slot : end(node); slot < end; slot++) {
                    int next = next(slot);
                    if (reachedBy[next] != 0 && reachedBy[next] != mark) {
                        return forward ? meet(node, next) : meet(next, node);
                    }
                }
            }
            return false;
        }

        private boolean isHub(int node) {
            return end(node) - first(node) >= HUB_DEGREE;
        }

        private int next(int slot) {
            return forward ? graph.target(slot) : inEdges.source(slot);
        }

        /** Goes one edge further. Returns whether that meets the other end. */
        boolean extend() {
            startFrontier();
            for (int frontierEnd = size; head < frontierEnd; head++) {
                if (follow(queue[head])) {
                    return true;
                }
            }
            return false;
        }

        private boolean follow(int node) {
            for (int slot = first(node), end = end(node); slot < end; slot++) {
                steps++;
                int next = next(slot);
                if (reachedBy[next] == mark || !isOpen(next, slot)) {
                    continue;
                }
                if (reachedBy[next] != 0) {
                    return forward ? meet(node, next) : meet(next, node);
                }
                add(next, node);
            }
            return false;
        }

        private boolean isOpen(int next, int slot) {
            return places[next] >= lowestPlace
                    && places[next] <= highestPlace
                    && !closed[forward ? slot : inEdges.edge(slot)];
        }

        private int first(int node) {
            return forward ? graph.firstEdge(node) : inEdges.firstSlot(node);
        }

        private int end(int node) {
            return forward ? graph.endEdge(node) : inEdges.endSlot(node);
        }
    }
}
