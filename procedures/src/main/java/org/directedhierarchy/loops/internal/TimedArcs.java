package org.directedhierarchy.loops.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.selection.Events;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The steps that a loop can take: the edges or the events inside strong components, listed by both ends in rising time.
 *
 * <p>Times are ranks. One arc may follow another if it departs after that one arrives. An event does both at its time,
 * and an edge departs at 0 and arrives at −1, so that any may follow any. One search then serves both. A date arrives only
 * as its day ends, which the search checks itself.
 */
final class TimedArcs {
    final boolean timed;
    final int nodeCount;

    /** Arcs are numbered by tail. Those of a node start here. */
    final int[] firstOut;

    final int[] tails;
    final int[] heads;
    final int[] times;

    /** The edge or event that each arc is. */
    final int[] steps;

    /** By arc, the first arc out of its head that may follow it, or the end of those. */
    final int[] firstFollower;

    /** Each arc has a slot in the list by heads. Those of a node start here. */
    final int[] firstIn;

    final int[] inArcs;

    final int[] inTails;

    /** By slot, the end of the slots that its arc may follow. */
    final int[] endOfForerunners;

    /** The arcs by rising time. Their times and ends stand here again, so that going through them reads memory in order. */
    final int[] inOrder;

    final int[] risingTimes;
    final int[] tailsInOrder;
    final int[] headsInOrder;
    private final IntToDoubleFunction weightOfStep;

    /** Takes steps in rising time, and their ends and times by step. */
    private TimedArcs(
            int nodeCount,
            int[] order,
            int[] tailOf,
            int[] headOf,
            int @Nullable [] timeOf,
            IntToDoubleFunction weightOfStep,
            Work work) {
        this.timed = timeOf != null;
        this.nodeCount = nodeCount;
        this.weightOfStep = weightOfStep;
        firstOut = starts(order, tailOf, nodeCount);
        firstIn = starts(order, headOf, nodeCount);
        tails = new int[order.length];
        heads = new int[order.length];
        times = new int[order.length];
        steps = new int[order.length];
        firstFollower = new int[order.length];
        endOfForerunners = new int[order.length];
        inArcs = new int[order.length];
        inTails = new int[order.length];
        risingTimes = new int[order.length];
        tailsInOrder = new int[order.length];
        headsInOrder = new int[order.length];
        inOrder = order;
        int[] nextOut = firstOut.clone();
        int[] nextIn = firstIn.clone();
        int[] earlierIn = firstIn.clone();
        for (int from = 0, to; from < order.length; from = to) {
            int time = timeOf == null ? 0 : timeOf[order[from]];
            for (to = from; to < order.length && (timeOf == null || timeOf[order[to]] == time); to++) {
                work.checkpoint(to);
                int step = order[to];
                int arc = nextOut[tailOf[step]]++;
                tails[arc] = tailOf[step];
                heads[arc] = headOf[step];
                times[arc] = time;
                steps[arc] = step;
                int slot = nextIn[headOf[step]]++;
                inArcs[slot] = arc;
                inTails[slot] = tailOf[step];
                endOfForerunners[slot] = timed ? earlierIn[tailOf[step]] : firstIn[tailOf[step] + 1];
                inOrder[to] = arc;
                risingTimes[to] = time;
                tailsInOrder[to] = tailOf[step];
                headsInOrder[to] = headOf[step];
            }
            // Only now, since arcs at one time do not follow each other.
            for (int place = from; place < to; place++) {
                work.checkpoint(place);
                int head = headsInOrder[place];
                firstFollower[inOrder[place]] = timed ? nextOut[head] : firstOut[head];
                earlierIn[head] = nextIn[head];
            }
        }
    }

    static TimedArcs ofEdges(Digraph graph, int minLength, Work work) {
        int[] tailOf = new int[graph.edgeCount()];
        int[] headOf = new int[graph.edgeCount()];
        for (int node = 0; node < graph.nodeCount(); node++) {
            Arrays.fill(tailOf, graph.firstEdge(node), graph.endEdge(node), node);
        }
        Arrays.setAll(headOf, graph::target);
        int[] order = inLoops(graph, IntStream.range(0, graph.edgeCount()).toArray(), tailOf, headOf, minLength, work);
        return new TimedArcs(graph.nodeCount(), order, tailOf, headOf, null, graph::weight, work);
    }

    static TimedArcs ofEvents(Digraph graph, Timeline timeline, int minLength, Work work) {
        Events events = timeline.events();
        int[] tailOf = new int[events.size()];
        int[] headOf = new int[events.size()];
        Arrays.setAll(tailOf, events::source);
        Arrays.setAll(headOf, events::target);
        int[] order = inLoops(graph, timeline.order(), tailOf, headOf, minLength, work);
        breakTies(order, timeline.ranks(), event -> graph.findEdge(tailOf[event], headOf[event]), work);
        return new TimedArcs(graph.nodeCount(), order, tailOf, headOf, timeline.ranks(), events::weight, work);
    }

    /** The peak heap of making them. */
    static long bytes(long nodeCount, long stepCount) {
        return Components.bytes(nodeCount) + 6L * Integer.BYTES * nodeCount + 17L * Integer.BYTES * stepCount;
    }

    int size() {
        return heads.length;
    }

    int degree(int node) {
        return firstOut[node + 1] - firstOut[node] + firstIn[node + 1] - firstIn[node];
    }

    double weight(int arc) {
        return weightOfStep.applyAsDouble(steps[arc]);
    }

    /** Of the steps, those between two nodes of one strong component that is large enough for a loop. */
    private static int[] inLoops(Digraph graph, int[] steps, int[] tailOf, int[] headOf, int minLength, Work work) {
        Components strong = Components.strong(graph, work);
        int[] kept = new int[steps.length];
        int count = 0;
        for (int step : steps) {
            work.checkpoint(step);
            int tail = tailOf[step];
            int head = headOf[step];
            if (tail != head
                    && Math.min(tail, head) >= 0
                    && strong.componentOf(tail) == strong.componentOf(head)
                    && strong.size(strong.componentOf(tail)) >= minLength) {
                kept[count++] = step;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** Events at one time go by their edges, so that the order in which they were read changes nothing. */
    private static void breakTies(int[] order, int[] timeOf, IntUnaryOperator edgeOf, Work work) {
        for (int from = 0, to = 1; to <= order.length; to++) {
            work.checkpoint(to);
            if (to < order.length && timeOf[order[to]] == timeOf[order[from]]) {
                continue;
            }
            if (to - from > 1) {
                long[] edgeAndEvent = new long[to - from];
                for (int place = from; place < to; place++) {
                    edgeAndEvent[place - from] =
                            ((long) edgeOf.applyAsInt(order[place]) << Integer.SIZE) | order[place];
                }
                Arrays.sort(edgeAndEvent);
                for (int place = from; place < to; place++) {
                    order[place] = (int) edgeAndEvent[place - from];
                }
            }
            from = to;
        }
    }

    private static int[] starts(int[] steps, int[] keyOf, int keyCount) {
        int[] starts = new int[keyCount + 1];
        for (int step : steps) {
            starts[keyOf[step] + 1]++;
        }
        for (int key = 0; key < keyCount; key++) {
            starts[key + 1] += starts[key];
        }
        return starts;
    }
}
