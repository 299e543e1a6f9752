package org.directedhierarchy.loops.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.selection.Events;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A network's short loops, ready to be listed or counted. Memory is linear in the network, however many they are. It does one
 * of the two at a time.
 */
public final class Loops {
    private final TimedArcs arcs;
    private final @Nullable Events events;
    private final LoopOptions options;
    private final LoopSearch search;
    private final Work work;

    /**
     * How many loops there are, or how many of the shortest were counted.
     *
     * @param byNode the loops through each node
     * @param isComplete false if {@code maxLoops} ended the search
     */
    public record Counts(long[] byLength, int[] byNode, boolean isComplete) {}

    private Loops(TimedArcs arcs, int[] starts, @Nullable Timeline timeline, LoopOptions options, Work work) {
        this.arcs = arcs;
        this.events = timeline == null ? null : timeline.events();
        this.options = options;
        this.search = new LoopSearch(arcs, starts, timeline, options, work);
        this.work = work;
    }

    /** The loops of the merged network. */
    public static Loops of(Digraph graph, LoopOptions options, Work work) {
        TimedArcs arcs = TimedArcs.ofEdges(graph, options.minLength(), work);
        BitSet through = options.through();
        // A hub that goes first is searched once, and is then out of every later search.
        int[] hubsFirst = Order.by(
                IntStream.range(0, graph.nodeCount())
                        .mapToDouble(node -> -arcs.degree(node))
                        .toArray(),
                work);
        int[] starts = IntStream.of(hubsFirst)
                .filter(node -> arcs.degree(node) > 0 && (through == null || through.get(node)))
                .toArray();
        return new Loops(arcs, starts, null, options, work);
    }

    /**
     * The sequences of events at strictly rising times that come back to their start.
     *
     * @param graph the events, merged
     */
    public static Loops inTimeOrder(Digraph graph, Events events, LoopOptions options, Work work) {
        Timeline timeline = Timeline.of(events, options.within(), work);
        TimedArcs arcs = TimedArcs.ofEvents(graph, timeline, options.minLength(), work);
        return new Loops(arcs, IntStream.range(0, arcs.size()).toArray(), timeline, options, work);
    }

    /** The peak heap beyond the graph's and the events' own. */
    public static long bytes(long nodeCount, long stepCount, boolean timed) {
        long startsAndCounts = (Double.BYTES + 5L * Integer.BYTES) * nodeCount;
        return TimedArcs.bytes(nodeCount, stepCount)
                + LoopSearch.bytes(nodeCount, stepCount, timed)
                + startsAndCounts
                + (timed ? Timeline.bytes(stepCount) : 0);
    }

    /** The source's id of the relationship behind a step of a loop in time order; or nothing for a step that is an edge. */
    public OptionalLong relationshipId(int step) {
        return events == null ? OptionalLong.empty() : OptionalLong.of(events.id(step));
    }

    /** Up to {@code maxLoops} of them, the shortest first. Each is searched for when it is read. */
    public Stream<Loop> list() {
        BooleanSupplier advance = shortestFirst();
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
                    private int listed;

                    @Override
                    public boolean tryAdvance(Consumer<? super Loop> action) {
                        if (listed == options.maxLoops() || !advance.getAsBoolean()) {
                            return false;
                        }
                        int[] path = new int[search.length()];
                        Arrays.setAll(path, search::arc);
                        listed++;
                        action.accept(loop(path, listed == options.maxLoops() && advance.getAsBoolean()));
                        return true;
                    }
                },
                false);
    }

    /** Every loop, in one pass and in no order, for a caller that has counted them all. */
    public void forEach(Consumer<Loop> action) {
        search.restart(options.minLength(), options.maxLength());
        while (search.advance()) {
            action.accept(
                    loop(IntStream.range(0, search.length()).map(search::arc).toArray(), false));
        }
    }

    /** Counts those that {@link #list} gives. */
    public Counts count() {
        // One pass finds every length. Only if it is cut off does it matter which came first.
        search.restart(options.minLength(), options.maxLength());
        Counts all = count(search::advance);
        return all.isComplete() ? all : count(shortestFirst());
    }

    private Counts count(BooleanSupplier advance) {
        long[] byLength = new long[options.maxLength() + 1];
        int[] byNode = new int[arcs.nodeCount];
        for (int count = 0; advance.getAsBoolean(); count++) {
            if (count == options.maxLoops()) {
                return new Counts(byLength, byNode, false);
            }
            if (count % Work.BLOCK == 0) {
                work.progress(search.progress());
            }
            byLength[search.length()]++;
            for (int place = 0; place < search.length(); place++) {
                byNode[arcs.tails[search.arc(place)]]++;
            }
        }
        return new Counts(byLength, byNode, true);
    }

    /** A pass for each length, so that a limit cuts off the longest loops. */
    private BooleanSupplier shortestFirst() {
        int[] length = {options.minLength()};
        search.restart(length[0], length[0]);
        return () -> {
            while (!search.advance()) {
                if (length[0] == options.maxLength()) {
                    return false;
                }
                length[0]++;
                search.restart(length[0], length[0]);
            }
            return true;
        };
    }

    private Loop loop(int[] path, boolean isCutOff) {
        int first = 0;
        double weight = Double.POSITIVE_INFINITY;
        for (int place = 0; place < path.length; place++) {
            first = events == null && arcs.tails[path[place]] < arcs.tails[path[first]] ? place : first;
            weight = Math.min(weight, arcs.weight(path[place]));
        }
        int[] nodes = new int[path.length];
        int[] steps = new int[path.length];
        for (int place = 0; place < path.length; place++) {
            int arc = path[(first + place) % path.length];
            nodes[place] = arcs.tails[arc];
            steps[place] = arcs.steps[arc];
        }
        return events == null
                ? new Loop(nodes, steps, weight, null, null, isCutOff)
                : new Loop(
                        nodes,
                        steps,
                        weight,
                        inUtc(events.time(steps[0])),
                        inUtc(events.time(steps[path.length - 1])),
                        isCutOff);
    }

    private static Object inUtc(Object time) {
        return Objects.requireNonNull(Time.of(time)).value();
    }
}
