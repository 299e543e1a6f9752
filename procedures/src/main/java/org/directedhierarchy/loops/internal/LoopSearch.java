package org.directedhierarchy.loops.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search that stops at each loop, and goes on when asked. It uses one thread.
 *
 * <p>Without times it starts from each node in turn, hubs first, and then takes that node out. In time order it starts from
 * each event, as the earliest of its loop. {@link WaysBack} prunes by the distance back to the start.
 *
 * <p>A way back may be blocked by the path itself, so the search also remembers dead ends, as Johnson's does. One holds for
 * a later arrival with fewer arcs left. It stays true when a node leaves the path as a dead end itself, since no way can
 * lead through that. When any other node leaves, all are forgotten.
 */
final class LoopSearch {
    private final TimedArcs arcs;
    private final int[] starts;
    private final @Nullable Timeline timeline;
    private final @Nullable BitSet through;
    private final double tolerance;
    private final boolean tolerant;
    private final Work work;
    private final boolean[] finished;
    private final WaysBack waysBack;

    /** By node, 1 more than its place on the path, or 0. */
    private final byte[] onPath;

    private final Frame[] path = new Frame[LoopOptions.LONGEST];

    // Dead ends by state. One counts if its era is the present one.
    private final long[] deadEras;
    private final int[] deadArrivals;
    private final byte[] deadLengths;
    private long era;

    private int minLength;
    private int maxLength;
    private int nextStart;

    private int depth = -1;
    private long steps;

    /** A node on the path. */
    private static final class Frame {
        int node;
        int arrival;
        int state;

        /** Whether the path up to here holds one of the nodes that it must. */
        boolean passed;

        /** Whether a loop was found from here, or one was blocked that this node could not have closed itself. */
        boolean alive;

        /** The arc by which the path leaves. */
        int arc;

        // The arcs still to try: a range, or with an end of NONE a list of ways back.
        int next;
        int end;
    }

    /** The starts are nodes, or places in the order of time. */
    LoopSearch(TimedArcs arcs, int[] starts, @Nullable Timeline timeline, LoopOptions options, Work work) {
        this.arcs = arcs;
        this.starts = starts;
        this.timeline = timeline;
        // Without times the search starts only from those nodes, so that every path holds one.
        this.through = arcs.timed ? options.through() : null;
        this.tolerant = options.amountTolerance() != null;
        this.tolerance = Objects.requireNonNullElse(options.amountTolerance(), 0.0);
        this.work = work;
        finished = new boolean[arcs.nodeCount];
        waysBack = new WaysBack(arcs, finished, work);
        onPath = new byte[arcs.nodeCount];
        Arrays.setAll(path, place -> new Frame());
        int stateCount = (tolerant ? arcs.size() : arcs.nodeCount) * (through == null ? 1 : 2);
        deadEras = new long[stateCount];
        deadArrivals = new int[stateCount];
        deadLengths = new byte[stateCount];
    }

    static long bytes(long nodeCount, long arcCount, boolean timed) {
        long states = timed ? 2 * Math.max(nodeCount, arcCount) : nodeCount;
        return WaysBack.bytes(nodeCount, arcCount, timed) + 2 * nodeCount + (Long.BYTES + Integer.BYTES + 1) * states;
    }

    /** Begins anew, for loops of these lengths. */
    void restart(int newMinLength, int newMaxLength) {
        minLength = newMinLength;
        maxLength = newMaxLength;
        nextStart = 0;
        depth = -1;
        Arrays.fill(finished, false);
        Arrays.fill(onPath, (byte) 0);
    }

    /** Goes on to the next loop. False if there is none. */
    boolean advance() {
        while (depth >= 0 || nextStart < starts.length) {
            work.checkpoint(++steps);
            if (depth < 0) {
                begin(starts[nextStart++]);
                continue;
            }
            Frame frame = path[depth];
            if (frame.next == frame.end) {
                leave(frame);
                continue;
            }
            boolean guided = frame.end == WaysBack.NONE;
            frame.arc = guided ? waysBack.arc(frame.next) : frame.next;
            frame.next = guided ? waysBack.next(frame.next, maxLength - depth) : frame.next + 1;
            if (mayTake(frame) && take(frame)) {
                return true;
            }
        }
        return false;
    }

    /** The length of the loop that it has stopped at. */
    int length() {
        return depth + 1;
    }

    /** That loop's arcs, by their place from 0. */
    int arc(int place) {
        return path[place].arc;
    }

    /** The share of the starts that are behind it. */
    double progress() {
        return (double) nextStart / Math.max(1, starts.length);
    }

    private void begin(int start) {
        int node = arcs.timed ? arcs.tailsInOrder[start] : start;
        if (timeline != null
                ? waysBack.findAfter(start, timeline.deadlines()[arcs.steps[arcs.inOrder[start]]], maxLength)
                : waysBack.findFrom(node, maxLength)) {
            era++;
            Frame frame = enter(node, -1, through == null || through.get(node), 0);
            frame.next = arcs.timed ? arcs.inOrder[start] : arcs.firstOut[node];
            frame.end = arcs.timed ? frame.next + 1 : arcs.firstOut[node + 1];
        }
        finished[node] = !arcs.timed;
    }

    private boolean mayTake(Frame frame) {
        if (arcs.times[frame.arc] <= frame.arrival) {
            return false;
        }
        if (!tolerant || depth == 0) {
            return true;
        }
        double before = arcs.weight(path[depth - 1].arc);
        double amount = arcs.weight(frame.arc);
        // 90.09 is a tenth less than 100.10, whichever way the three numbers and their product were rounded.
        return Math.abs(amount - before) <= tolerance * before + 4 * Math.ulp(Math.max(amount, before));
    }

    /** Follows the frame's arc. True if that closes a loop that counts. */
    private boolean take(Frame frame) {
        int node = arcs.heads[frame.arc];
        if (onPath[node] == 1) {
            frame.alive |= frame.passed;
            return frame.passed && length() >= minLength;
        }
        int left = maxLength - length();
        int firstWay = waysBack.first(node, left);
        if (finished[node] || (firstWay == WaysBack.NONE && isGuided(node, left))) {
            return false;
        }
        boolean passed = frame.passed || (through != null && through.get(node));
        if (onPath[node] != 0) {
            frame.alive |= tolerant || passed != path[onPath[node] - 1].passed;
        } else {
            descend(frame.arc, passed, left, firstWay);
        }
        return false;
    }

    private void descend(int arc, boolean passed, int left, int firstWay) {
        int node = arcs.heads[arc];
        int arrival = timeline == null ? -1 : timeline.arrivals()[arcs.steps[arc]];
        // With amounts, what can follow depends on the very arc.
        int state = (tolerant ? arc : node) + (passed ? 0 : deadEras.length / 2);
        if (deadEras[state] == era && arrival >= deadArrivals[state] && left <= deadLengths[state]) {
            return;
        }
        Frame frame = enter(node, arrival, passed, state);
        boolean guided = isGuided(node, left);
        // The ways behind a hub hide the arcs that it blocks, which could have served another amount or passed a node.
        frame.alive = node == waysBack.hub() && (tolerant || !passed);
        frame.next = guided ? firstWay : arcs.firstFollower[arc];
        frame.end = guided ? WaysBack.NONE : waysBack.endOut(node);
    }

    /** Whether the ways back are all that a path at this node can take. */
    private boolean isGuided(int node, int left) {
        int hub = waysBack.hub();
        return waysBack.covers(left) && (hub == WaysBack.NONE || hub == node || onPath[hub] != 0);
    }

    private Frame enter(int node, int arrival, boolean passed, int state) {
        Frame frame = path[++depth];
        frame.node = node;
        frame.arrival = arrival;
        frame.passed = passed;
        frame.state = state;
        frame.alive = false;
        onPath[node] = (byte) (depth + 1);
        return frame;
    }

    private void leave(Frame frame) {
        onPath[frame.node] = 0;
        if (--depth < 0) {
            return;
        }
        if (frame.alive) {
            era++;
            path[depth].alive = true;
        } else {
            deadEras[frame.state] = era;
            deadArrivals[frame.state] = frame.arrival;
            deadLengths[frame.state] = (byte) (maxLength - length());
        }
    }
}
