package org.directedhierarchy.cli.many.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.selection.internal.Criteria;
import org.directedhierarchy.selection.internal.Timeframe;
import org.directedhierarchy.selection.internal.time.Span;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.selection.internal.time.Times;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** A file's edges by {@code --every}. They are sorted by time once, so that a period costs only its own edges. */
public final class Periods {
    private final NetworkFile whole;
    private final Criteria criteria;
    private final Times times;
    private final int[] byTime;

    private Periods(NetworkFile whole, Criteria criteria) {
        this.whole = whole;
        this.criteria = criteria;
        times = new Times(whole.edges().size());
        for (int edge = 0; edge < whole.edges().size(); edge++) {
            times.set(edge, time(whole.edges().time(edge)));
        }
        criteria.checkSuits(times.get(0));
        byTime = times.rising(whole.edges().size(), Work.sequential());
    }

    /** From the first edge's to the last one's, or from {@code --since} to {@code --until}. */
    public static List<Part> of(NetworkFile whole, Span every, Criteria criteria) {
        return new Periods(whole, criteria).parts(new Calendar(every));
    }

    private List<Part> parts(Calendar calendar) {
        if (!calendar.span().exact().isZero()
                && IntStream.of(byTime).anyMatch(edge -> times.get(edge).kind() == Time.Kind.DATE)) {
            throw Failure.usage("Some times are whole days, so --every must be in days or a longer unit.");
        }
        Time first = Objects.requireNonNullElse(criteria.since(), times.get(byTime[0]));
        Time last = Objects.requireNonNullElse(criteria.until(), times.get(byTime[byTime.length - 1]));
        boolean wholeTimes =
                IntStream.of(byTime).allMatch(edge -> times.get(edge).kind() == Time.Kind.INTEGER);
        List<Part> parts = new ArrayList<>();
        for (long number = calendar.numberOf(first);
                number <= calendar.numberOf(criteria.until() == null ? last : last.end());
                number++) {
            parts.add(part(calendar.period(number, wholeTimes)));
            Part.checkCount(parts.size(), "From " + first + " to " + last + ", --every gives");
        }
        if (parts.isEmpty()) {
            throw Failure.input("No edge lies between --since and --until.");
        }
        return parts;
    }

    private Part part(Calendar.Period period) {
        Map<String, Object> keys = new HashMap<>();
        Time until = time(period.last());
        if (criteria.until() == null || criteria.until().end().isAfter(until.end())) {
            keys.put(SelectionKeys.UNTIL.name(), period.last());
        } else {
            until = criteria.until();
        }
        Time since = criteria.since();
        if (criteria.window() == null && (since == null || time(period.first()).isAfter(since))) {
            since = time(period.first());
            keys.put(SelectionKeys.SINCE.name(), period.first());
        }
        Timeframe frame = new Timeframe(criteria.between(since, until), until);
        Time end = until.end();
        int to = firstPlace(time -> time.isAfter(end));
        int from = firstPlace(time -> time.isAfter(end) || frame.holds(time));
        return new Part(
                period.name(),
                to - from,
                () -> Part.only(whole, Arrays.stream(byTime, from, to).sorted().toArray()),
                keys);
    }

    /** Of the edges by time. All from there on must pass the test. */
    private int firstPlace(Predicate<Time> test) {
        int low = 0;
        for (int high = byTime.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (test.test(times.get(byTime[middle]))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static Time time(@Nullable Object value) {
        return Objects.requireNonNull(Time.of(value));
    }
}
