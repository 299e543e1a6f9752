package org.directedhierarchy.selection.internal;

import java.util.Objects;
import org.directedhierarchy.selection.internal.time.Span;
import org.directedhierarchy.selection.internal.time.Time;
import org.jspecify.annotations.Nullable;

/** The stretch of time that counts, and how much each time in it does. */
public final class Timeframe {
    /** Stands for a bound that was not given. */
    private static final Time EVER = new Time(Time.Kind.FLOAT, Double.NEGATIVE_INFINITY, 0);

    private static final Time FOREVER = new Time(Time.Kind.FLOAT, Double.POSITIVE_INFINITY, 0);

    private final Time since;
    private final Time until;
    private final Time untilEnd;
    private final Time windowForDates;
    private final Time windowForOthers;
    private final @Nullable Span halfLife;

    /** Without an end, there is no window yet and no decay. */
    public Timeframe(Criteria criteria, @Nullable Time end) {
        since = Objects.requireNonNullElse(criteria.since(), EVER);
        until = Objects.requireNonNullElse(end, FOREVER);
        untilEnd = until.end();
        Span window = end == null ? null : criteria.window();
        // A date is measured from a date in whole days, and a datetime from that day's end.
        windowForDates = window == null ? EVER : window.before(until);
        windowForOthers = window == null ? EVER : window.before(untilEnd);
        halfLife = end == null ? null : criteria.halfLife();
    }

    public boolean holds(Time time) {
        return (!since.isAfter(time) || !since.isAfter(time.end()))
                && !time.isAfter(untilEnd)
                && time.isAfter(time.kind() == Time.Kind.DATE ? windowForDates : windowForOthers);
    }

    /** 2^(−age / half-life), or 1 without a half-life. */
    double decay(Time time) {
        return halfLife == null
                ? 1
                : Math.pow(2, -(time.kind() == Time.Kind.DATE ? until : untilEnd).minus(time) / halfLife.length());
    }
}
