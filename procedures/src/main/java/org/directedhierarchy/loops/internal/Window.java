package org.directedhierarchy.loops.internal;

import org.directedhierarchy.work.Work;

/**
 * The arcs that depart after an opening and by a deadline, as a range in each node's lists. The search goes in time order
 * and slides it along, so that a step costs the same however long the history is.
 */
final class Window {
    /** By node, the range of its arcs. */
    final int[] firstOut;

    final int[] endOut;

    /** By node, the range of its slots. */
    final int[] firstIn;

    final int[] endIn;

    private final TimedArcs arcs;
    private final Work work;

    // How many arcs depart by the opening, and by the deadline.
    private int opened;
    private int due;

    Window(TimedArcs arcs, Work work) {
        this.arcs = arcs;
        this.work = work;
        firstOut = arcs.firstOut.clone();
        endOut = arcs.firstOut.clone();
        firstIn = arcs.firstIn.clone();
        endIn = arcs.firstIn.clone();
    }

    void moveTo(int opening, int deadline) {
        for (int step = towards(opened, opening); step != 0; step = towards(opened, opening)) {
            int place = step > 0 ? opened++ : --opened;
            firstOut[arcs.tailsInOrder[place]] += step;
            firstIn[arcs.headsInOrder[place]] += step;
        }
        for (int step = towards(due, deadline); step != 0; step = towards(due, deadline)) {
            int place = step > 0 ? due++ : --due;
            endOut[arcs.tailsInOrder[place]] += step;
            endIn[arcs.headsInOrder[place]] += step;
        }
    }

    /** The way that a count of arcs must go, 1 or −1, to be that of those which depart by a time; or 0. */
    private int towards(int count, int time) {
        int step = count < arcs.size() && arcs.risingTimes[count] <= time
                ? 1
                : count > 0 && arcs.risingTimes[count - 1] > time ? -1 : 0;
        if (step != 0) {
            work.checkpoint(count);
        }
        return step;
    }
}
