package org.directedhierarchy.loops.internal;

import java.util.Arrays;
import org.directedhierarchy.selection.internal.Events;
import org.directedhierarchy.selection.internal.time.Span;
import org.directedhierarchy.selection.internal.time.Time;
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
        int[] order = events.inTimeOrder(work);
        int[] ranks = new int[order.length];
        int count = 0;
        int[] oneAt = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            work.checkpoint(place);
            int event = order[place];
            if (count == 0 || events.time(event).isAfter(events.time(oneAt[count - 1]))) {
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
            Time time = events.time(event);
            boolean isDate = time.kind() == Time.Kind.DATE;
            endOfDay = isDate ? lastRankBy(time.end(), endOfDay, events, oneAt) : endOfDay;
            arrivals[event] = isDate ? endOfDay : ranks[event];
            deadline = within == null ? deadline : lastRankBy(within.after(time), deadline, events, oneAt);
            deadlines[event] = deadline;
        }
        return new Timeline(events, order, ranks, arrivals, deadlines);
    }

    /** Walks from a rank nearby, in either way: a month from dawn on 31 January ends before one from noon on the 30th. */
    private static int lastRankBy(Time end, int nearby, Events events, int[] oneAt) {
        int rank = nearby;
        while (rank + 1 < oneAt.length && !events.time(oneAt[rank + 1]).isAfter(end)) {
            rank++;
        }
        while (rank > 0 && events.time(oneAt[rank]).isAfter(end)) {
            rank--;
        }
        return rank;
    }

    /** The peak heap, which is that of sorting. */
    static long bytes(long eventCount) {
        return (4L * Integer.BYTES + Double.BYTES) * eventCount;
    }
}
