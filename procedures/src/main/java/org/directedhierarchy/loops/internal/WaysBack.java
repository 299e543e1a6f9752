package org.directedhierarchy.loops.internal;

import org.directedhierarchy.work.Work;

/**
 * The arcs that can lead back to a start, with the fewest arcs that each needs.
 *
 * <p>A breadth-first search runs out from the start and another back to it, both in time order, and the one with fewer
 * arcs ahead of it takes the next level. So a hub is opened only if both sides have met one. The outward search is only a
 * measure: it shows how far the depth-first search can cheaply go without a guide.
 *
 * <p>In time order no hub is ever finished, and both sides may meet the same one. A loop passes it only once, so both then
 * try to go round it: a path needs no guide up to the hub, and from there on only the ways that do not enter it.
 */
final class WaysBack {
    static final int NONE = -1;

    private final TimedArcs arcs;
    private final boolean[] finished;
    private final Work work;
    private final Window window;
    private final Side out;
    private final Side back;

    // The arcs found by the search back, numbered as they come, and so by rising distance. Each tail has a list.
    private final int[] firstWay;
    private final int[] lastWay;
    private final int[] nextWay;
    private final int[] slotOfWay;
    private final byte[] distances;
    private int wayCount;

    private long search;
    private long steps;
    private int start;

    private int depth;
    private int hub;

    /** One direction of the search. Its queue holds ranges of arcs or slots, and no arc enters twice. */
    private static final class Side {
        final long[] seenIn;

        /** By node, where the range that has been queued begins on the way out, or ends on the way back. */
        final int[] queuedTo;

        final int[] ranges;
        int next;
        int end;
        long arcsAhead;

        // The node with the widest of the ranges ahead.
        int busiest;
        int widest;

        Side(int nodeCount, int mostRanges) {
            seenIn = new long[nodeCount];
            queuedTo = new int[nodeCount];
            ranges = new int[2 * mostRanges];
        }

        void restart(int node, int from, int to) {
            next = 0;
            end = 0;
            arcsAhead = 0;
            add(node, from, to);
        }

        void add(int node, int from, int to) {
            if (arcsAhead == 0 || to - from > widest) {
                busiest = node;
                widest = to - from;
            }
            ranges[end++] = from;
            ranges[end++] = to;
            arcsAhead += to - from;
        }
    }

    /** No way leads through a node that is finished. */
    WaysBack(TimedArcs arcs, boolean[] finished, Work work) {
        this.arcs = arcs;
        this.finished = finished;
        this.work = work;
        int mostRanges = 1 + (arcs.timed ? arcs.size() : arcs.nodeCount);
        window = new Window(arcs, work);
        slotOfWay = new int[arcs.size()];
        out = new Side(arcs.nodeCount, mostRanges);
        back = new Side(arcs.nodeCount, mostRanges);
        firstWay = new int[arcs.nodeCount];
        lastWay = new int[arcs.nodeCount];
        nextWay = new int[arcs.size()];
        distances = new byte[arcs.size()];
    }

    static long bytes(long nodeCount, long arcCount, boolean timed) {
        return 12L * Integer.BYTES * nodeCount
                + 4L * Integer.BYTES * (timed ? arcCount : nodeCount)
                + (2 * Integer.BYTES + 1) * arcCount;
    }

    /** Searches for the loops through a node, without times. False if there is surely none. */
    boolean findFrom(int node, int maxLength) {
        window.moveTo(-1, 0);
        begin(node, node);
        return find(NONE, maxLength, Long.MAX_VALUE);
    }

    /** The same for the loops that open with the arc at a place in time order, and close by a deadline. */
    boolean findAfter(int place, int deadline, int maxLength) {
        window.moveTo(arcs.risingTimes[place], deadline);
        int second = arcs.headsInOrder[place];
        begin(arcs.tailsInOrder[place], second);
        return find(second, maxLength, 0);
    }

    private void begin(int node, int outFrom) {
        search++;
        start = node;
        depth = 0;
        hub = NONE;
        wayCount = 0;
        back.restart(node, window.firstIn[node], window.endIn[node]);
        out.restart(outFrom, window.firstOut[outFrom], window.endOut[outFrom]);
        out.seenIn[outFrom] = search;
        out.queuedTo[outFrom] = window.firstOut[outFrom];
    }

    /**
     * The first arc of a loop always counts as a level of the search out. In time order it leads to the second node.
     *
     * @param cheap a level of up to so many arcs is taken without trying to go round a hub
     */
    private boolean find(int second, int maxLength, long cheap) {
        if (back.arcsAhead == 0) {
            return false;
        }
        boolean cameRound = second == NONE && stepOut();
        for (int levels = 1; levels < maxLength && out.arcsAhead > 0 && back.arcsAhead > 0; levels++) {
            long cost = Math.min(back.arcsAhead, out.arcsAhead);
            if (cost > cheap && back.busiest == out.busiest) {
                if (goRound(back.busiest, second, maxLength, cost)) {
                    return true;
                }
                begin(start, second);
                return find(second, maxLength, 2 * cost);
            }
            if (back.arcsAhead <= out.arcsAhead) {
                stepBack(second);
            } else {
                cameRound |= stepOut();
            }
        }
        depth = back.arcsAhead == 0 ? maxLength : depth;
        return cameRound || out.arcsAhead > 0;
    }

    /** Searches anew, with neither side going on from the node. False if that takes more arcs than the budget. */
    private boolean goRound(int node, int second, int maxLength, long budget) {
        begin(start, second);
        hub = node;
        long spent = 0;
        while (depth < maxLength - 1) {
            spent += back.arcsAhead + out.arcsAhead;
            if (spent > budget) {
                return false;
            }
            stepBack(second);
            stepOut();
        }
        return true;
    }

    /** The node that no way back enters, or {@link #NONE}. */
    int hub() {
        return hub;
    }

    /** Whether all the ways back of up to so many arcs are known, but for those that enter the {@link #hub}. */
    boolean covers(int length) {
        return length <= depth;
    }

    /** A node's first way back, or {@link #NONE} if it has none of up to so many arcs. */
    int first(int node, int length) {
        return back.seenIn[node] == search && distances[firstWay[node]] <= length ? firstWay[node] : NONE;
    }

    /** The way after this one, likewise. */
    int next(int way, int length) {
        int next = nextWay[way];
        return next != NONE && distances[next] <= length ? next : NONE;
    }

    /** The arc that a way back starts with. */
    int arc(int way) {
        return arcs.inArcs[slotOfWay[way]];
    }

    /** The end of a node's arcs that depart by the deadline. */
    int endOut(int node) {
        return window.endOut[node];
    }

    /** Returns whether an arc of this level ends at the start. */
    private boolean stepOut() {
        boolean cameRound = false;
        out.arcsAhead = 0;
        for (int end = out.end; out.next < end; out.next += 2) {
            for (int arc = out.ranges[out.next]; arc < out.ranges[out.next + 1]; arc++) {
                work.checkpoint(++steps);
                int node = arcs.heads[arc];
                cameRound |= node == start;
                if (node == start || node == hub || finished[node]) {
                    continue;
                }
                if (out.seenIn[node] != search) {
                    out.seenIn[node] = search;
                    out.queuedTo[node] = window.endOut[node];
                }
                int from = arcs.firstFollower[arc];
                if (from < out.queuedTo[node]) {
                    out.add(node, from, out.queuedTo[node]);
                    out.queuedTo[node] = from;
                }
            }
        }
        return cameRound;
    }

    /** Where every loop has the same second node, no way back leads into that. */
    private void stepBack(int second) {
        depth++;
        back.arcsAhead = 0;
        for (int end = back.end; back.next < end; back.next += 2) {
            for (int slot = back.ranges[back.next]; slot < back.ranges[back.next + 1]; slot++) {
                work.checkpoint(++steps);
                int node = arcs.inTails[slot];
                if (node == start || finished[node]) {
                    continue;
                }
                addWay(node, slot);
                int to = arcs.endOfForerunners[slot];
                if (node != second && node != hub && to > back.queuedTo[node]) {
                    back.add(node, back.queuedTo[node], to);
                    back.queuedTo[node] = to;
                }
            }
        }
    }

    private void addWay(int node, int slot) {
        int way = wayCount++;
        if (back.seenIn[node] == search) {
            nextWay[lastWay[node]] = way;
        } else {
            back.seenIn[node] = search;
            back.queuedTo[node] = window.firstIn[node];
            firstWay[node] = way;
        }
        lastWay[node] = way;
        slotOfWay[way] = slot;
        nextWay[way] = NONE;
        distances[way] = (byte) depth;
    }
}
