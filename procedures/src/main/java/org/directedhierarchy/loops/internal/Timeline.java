package org.directedhierarchy.loops.internal;

import java.util.Arrays;
import java.util.Objects;
import org.directedhierarchy.selection.Events;
import org.directedhierarchy.selection.internal.time.Span;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.selection.internal.time.Times;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Events with their times as ranks, so that the search compares only small integers.
 *
 * @param order the events by rising time
 * @param ranks by event. Equal times have equal ranks.
 * @param arrivals by event, the last rank that it covers: a date is its whole day
 * @param deadlines by event, the last rank that a loop may reach if it starts there
 */
record Timeline(Events events, int[] order, int[] ranks, int[] arrivals, int[] deadlines) {
    static Timeline of(Events events, @Nullable Span within, Work work) {
        Times times = new Times(events.size());
        for (int event = 0; event < events.size(); event++) {
            work.checkpoint(event);
            times.set(event, Objects.requireNonNull(Time.of(events.time(event))));
        }
        int[] order = times.rising(events.size(), work);
        int[] ranks = new int[order.length];
        int count = 0;
        int[] oneAt = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            work.checkpoint(place);
            int event = order[place];
            if (count == 0 || times.get(event).isAfter(times.get(oneAt[count - 1]))) {
                oneAt[count++] = event;
            }
            ranks[event] = count - 1;
        }
        oneAt = Arrays.copyOf(oneAt, count);
        int[] arrivals = new int[order.length];
        int[] deadlines = new int[order.length];
        for (int place = 0, endOfDay = 0, deadline = count - 1; place < order.length; place++) {
            work.checkpoint(place);
            int event = order[place];
            Time time = times.get(event);
            boolean isDate = time.kind() == Time.Kind.DATE;
            endOfDay = isDate ? lastRankBy(time.end(), endOfDay, times, oneAt) : endOfDay;
            arrivals[event] = isDate ? endOfDay : ranks[event];
            deadline = within == null ? deadline : lastRankBy(within.after(time), deadline, times, oneAt);
            deadlines[event] = deadline;
        }
        return new Timeline(events, order, ranks, arrivals, deadlines);
    }

    /** Walks from a rank nearby, in either way: a month from dawn on 31 January ends before one from noon on the 30th. */
    private static int lastRankBy(Time end, int nearby, Times times, int[] oneAt) {
        int rank = nearby;
        while (rank + 1 < oneAt.length && !times.get(oneAt[rank + 1]).isAfter(end)) {
            rank++;
        }
        while (rank > 0 && times.get(oneAt[rank]).isAfter(end)) {
            rank--;
        }
        return rank;
    }

    /** The peak heap, which is that of sorting. */
    static long bytes(long eventCount) {
        return (4L * Integer.BYTES + Double.BYTES) * eventCount + Times.bytes(eventCount);
    }
}
