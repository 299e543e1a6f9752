package org.directedhierarchy.selection.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.Events;
import org.directedhierarchy.selection.Particulars;
import org.directedhierarchy.selection.internal.time.Span;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the relationships whose times count, with their weights decayed. Where the latest time matters,
 * they wait here for the end of the reading, and are let go as soon as a later one puts them out of the window.
 */
final class Sieve {
    /**
     * A later {@code until} may start its window earlier, but by less than this: a date measures from its morning, and
     * clocks change.
     */
    private static final Span SLACK = Span.of(Duration.ofDays(2)).orElseThrow();

    /** The same with months: one moment may be 1 March in one zone and 28 February in another. */
    private static final Span SLACK_OF_MONTHS = Span.of(Duration.ofDays(5)).orElseThrow();

    /** An event so many half-lives before the latest weighs 10⁻³⁰ of it, which is half the range that weights may span. */
    private static final int MOST_HALF_LIVES = 100;

    private static final int FEWEST_TO_SWEEP = 1_024;

    /** Receives each relationship once, in either way. Nodes are the door's own numbers from 0, and ids its own. */
    interface Sink {
        void keep(int source, int target, double weight, @Nullable Time time, int flags, long id);

        default void drop(long id) {}
    }

    private record Fault(Time time, Supplier<InputException> error) {}

    private final Criteria criteria;
    private final Sink sink;
    private final Time now = Time.at(Instant.now());
    private final BitSet joined = new BitSet();
    private final Magnitudes magnitudes = new Magnitudes();
    private final boolean narrows;
    private final @Nullable EventPages waiting;
    private Timeframe frame;
    private @Nullable Time any;
    private @Nullable Time latest;
    private @Nullable Time firstKept;
    private @Nullable Time lastKept;
    private @Nullable Fault latestFault;

    /** The {@link #latest} when the old were last dropped, and a time up to which none can count any more. */
    private @Nullable Time sweptAt;

    private @Nullable Time tooOld;
    /** Half as many again as the last sweep left, so that all sweeps together take linear time. */
    private int sweepSize = FEWEST_TO_SWEEP;

    private boolean sawDate;
    private long keptCount;
    private long droppedCount;
    private long futureCount;

    Sieve(Criteria criteria, Sink sink, Reservation memory) {
        this.criteria = criteria;
        this.sink = sink;
        this.narrows = criteria.narrows();
        this.waiting = criteria.needsLatest() ? new EventPages(memory) : null;
        this.frame = new Timeframe(criteria, null);
    }

    /** A relationship's time, or null if times are not asked for. Throws an {@link InputException} if it has none. */
    @Nullable
    Time timeOf(Subject relationship) {
        String property = criteria.timeProperty();
        if (property == null) {
            return null;
        }
        Object value = relationship.time(property);
        Time time = Time.of(value);
        if (time != null && (any == null || any.isNumber() == time.isNumber())) {
            return time;
        }
        String name = Show.name(property);
        if (value == null) {
            throw new InputException(Diagnostic.of(
                            "badTime",
                            "The time " + name + " is missing from " + relationship.describe() + "."
                                    + relationship.suggestion(property))
                    .advise(
                            "Set it, or leave such relationships out with \"" + name + " IS NOT NULL\" in ",
                            SelectionKeys.RELATIONSHIP_FILTER.term(),
                            "."));
        }
        throw new InputException(Diagnostic.of(
                "badTime",
                "The time " + name + " of " + relationship.describe() + " is ",
                Diagnostic.stored(Show.value(value), time == null ? "unreadable" : "of one kind"),
                time == null
                        ? ", but a time must be " + Time.DESCRIPTION + "."
                        : ", but others are " + (time.isNumber() ? "dates" : "numbers")
                                + ". Times are all numbers, or all dates."));
    }

    /** Whether a relationship at this time may count. If not, the caller {@link #drop}s it. */
    boolean admits(Time time) {
        if (any == null) {
            criteria.checkSuits(time);
            any = time;
            frame = new Timeframe(criteria, criteria.until());
        }
        if (criteria.findsUntil() && time.isNumber() && frame.holds(time)) {
            magnitudes.add(time.major());
        }
        if (criteria.findsUntil() && !time.isNumber() && time.isAfter(now)) {
            futureCount++;
            return false;
        }
        if (!frame.holds(time) || (tooOld != null && !time.isAfter(tooOld))) {
            return false;
        }
        if (waiting != null && (latest == null || time.endsAfter(latest))) {
            latest = time;
        }
        sawDate |= time.kind() == Time.Kind.DATE;
        return true;
    }

    /** Takes a relationship that has no time, or one that was admitted. */
    void add(int source, int target, double weight, @Nullable Time time, int flags, long id) {
        if (waiting == null || time == null) {
            keep(source, target, weight, time, flags, id);
            return;
        }
        if (waiting.size() >= sweepSize) {
            dropTheOld(waiting);
            sweepSize = FEWEST_TO_SWEEP + waiting.size() + waiting.size() / 2;
        }
        waiting.add(source, target, weight, time, flags, id);
    }

    /** Counts a relationship that a filter or its time left out. */
    void drop(long id) {
        droppedCount++;
        sink.drop(id);
    }

    void countDropped(long count) {
        droppedCount += count;
    }

    /** Throws the fault of an admitted relationship, now or at the end, unless the window moves past it. */
    void refuse(Supplier<InputException> fault, @Nullable Time time, long id) {
        if (waiting == null || time == null) {
            throw fault.get();
        }
        if (latestFault == null || time.isAfter(latestFault.time())) {
            latestFault = new Fault(time, fault);
        }
        drop(id);
    }

    /** Passes on what has waited. */
    Warnings finish(Work work) {
        if (waiting != null && latest != null) {
            frame = new Timeframe(criteria, Objects.requireNonNullElse(criteria.until(), latest));
            if (latestFault != null && counts(latestFault.time(), latest)) {
                throw latestFault.error().get();
            }
            for (int event = 0; event < waiting.size(); event++) {
                work.checkpoint(event);
                Time time = waiting.moment(event);
                if (counts(time, latest)) {
                    keep(
                            waiting.source(event),
                            waiting.target(event),
                            waiting.weight(event),
                            time,
                            waiting.flags(event),
                            waiting.id(event));
                } else {
                    drop(waiting.id(event));
                }
            }
        }
        return futureCount == 0
                ? magnitudes.warnings(criteria)
                : Warnings.of(Diagnostic.of(
                                "futureTimes",
                                Amounts.count(futureCount, "relationship lies", "relationships lie")
                                        + " in the future, and " + (futureCount == 1 ? "was" : "were") + " left out.")
                        .advise("To count such times, give ", SelectionKeys.UNTIL.term(), "."));
    }

    /** Whether a node is part of the network. Once anything may be left out, only the ends of what is kept are. */
    boolean keepsNode(int node) {
        return !narrows || joined.get(node);
    }

    /** The ends of the relationships kept, if the criteria narrow the selection. */
    int joinedCount() {
        return joined.cardinality();
    }

    /** The relationships kept, those of weight 0 included. */
    long keptCount() {
        return keptCount;
    }

    Particulars particulars(Map<String, Digraph> parts, Optional<Events> events) {
        return new Particulars(
                firstKept == null ? null : firstKept.value(),
                lastKept == null ? null : lastKept.value(),
                droppedCount,
                parts,
                events);
    }

    /** Faded events are left out, and so are those so long before a given {@code until} that no float holds their weight. */
    private boolean counts(Time time, Time newest) {
        Span halfLife = criteria.halfLife();
        return frame.holds(time)
                && (halfLife == null
                        || (newest.minus(time) <= MOST_HALF_LIVES * halfLife.length()
                                && frame.decay(time) >= Double.MIN_NORMAL));
    }

    private void keep(int source, int target, double weight, @Nullable Time time, int flags, long id) {
        keptCount++;
        if (narrows) {
            joined.set(source);
            joined.set(target);
        }
        if (time != null) {
            firstKept = firstKept == null || firstKept.isAfter(time) ? time : firstKept;
            lastKept = lastKept == null || time.isAfter(lastKept) ? time : lastKept;
        }
        sink.keep(source, target, time == null ? weight : weight * frame.decay(time), time, flags, id);
    }

    private void dropTheOld(EventPages events) {
        Span window = criteria.window();
        if (window == null || !criteria.findsUntil() || latest == null || latest.equals(sweptAt)) {
            return;
        }
        sweptAt = latest;
        Time start = window.before(latest);
        tooOld = start.isNumber() ? start : (window.months() > 0 ? SLACK_OF_MONTHS : SLACK).before(start);
        Time surelyOut = window.months() > 0 || window.days() > 0 || sawDate ? tooOld : start;
        events.retain(event -> {
            boolean mayCount = events.moment(event).isAfter(surelyOut);
            if (!mayCount) {
                drop(events.id(event));
            }
            return mayCount;
        });
    }
}
