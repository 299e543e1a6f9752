package org.directedhierarchy.selection.internal;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Supplier;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.selection.internal.condition.Condition;
import org.directedhierarchy.selection.internal.time.Span;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link SelectionKeys} ask for, parsed.
 *
 * @param within the span that an analysis will measure between events, which must suit their times too
 * @param keepsEvents whether the analysis needs each relationship with its time, beside the merged graph
 * @param scored whether edges without scores are left out
 */
public record Criteria(
        List<Condition> relationshipFilter,
        List<Condition> nodeFilter,
        @Nullable String timeProperty,
        @Nullable Time since,
        @Nullable Time until,
        @Nullable Span window,
        @Nullable Span halfLife,
        @Nullable Span within,
        boolean keepsEvents,
        boolean scored) {

    public static Criteria of(Config config) {
        return of(config, () -> ZoneOffset.UTC);
    }

    /** The zone is for a condition's datetime that has none. */
    public static Criteria of(Config config, Supplier<ZoneId> zone) {
        return new Criteria(
                conditions(config, SelectionKeys.RELATIONSHIP_FILTER, zone),
                conditions(config, SelectionKeys.NODE_FILTER, zone),
                config.find(SelectionKeys.TIME_PROPERTY).orElse(null),
                config.find(SelectionKeys.SINCE).map(Time::of).orElse(null),
                config.find(SelectionKeys.UNTIL).map(Time::of).orElse(null),
                config.find(SelectionKeys.WINDOW).flatMap(Span::of).orElse(null),
                config.find(SelectionKeys.HALF_LIFE).flatMap(Span::of).orElse(null),
                config.find(EventKeys.WITHIN).flatMap(Span::of).orElse(null),
                config.find(EventKeys.IN_TIME_ORDER).orElse(false),
                config.find(ScoreKeys.SCORES).isPresent());
    }

    public Criteria between(@Nullable Time first, Time last) {
        return new Criteria(
                relationshipFilter,
                nodeFilter,
                timeProperty,
                first,
                last,
                window,
                halfLife,
                within,
                keepsEvents,
                scored);
    }

    /** Whether relationships may be left out. The network's nodes are then the ends of the others, as for a list. */
    public boolean narrows() {
        return !relationshipFilter.isEmpty()
                || !nodeFilter.isEmpty()
                || since != null
                || until != null
                || findsUntil()
                || scored;
    }

    /** Whether the data decide where time ends, so that nothing is settled until all have been read. */
    public boolean findsUntil() {
        return until == null && (window != null || halfLife != null);
    }

    /** Whether relationships wait for the latest time, which also decides which have faded. */
    boolean needsLatest() {
        return findsUntil() || halfLife != null;
    }

    /** The heap that relationships take while they wait for that, or are kept as events. */
    public long eventBytes(long relationshipCount) {
        return ((needsLatest() ? 1 : 0) + (keepsEvents ? 1 : 0)) * EventPages.bytes(relationshipCount);
    }

    /** Throws an {@link InputException} unless the keys are numbers just if the times are. */
    public void checkSuits(Time time) {
        check(SelectionKeys.SINCE, since != null && since.isNumber() != time.isNumber(), time);
        check(SelectionKeys.UNTIL, until != null && until.isNumber() != time.isNumber(), time);
        check(SelectionKeys.WINDOW, window != null && window.isNumber() != time.isNumber(), time);
        check(SelectionKeys.HALF_LIFE, halfLife != null && halfLife.isNumber() != time.isNumber(), time);
        check(EventKeys.WITHIN, within != null && within.isNumber() != time.isNumber(), time);
    }

    private void check(Key<Object> key, boolean differs, Time time) {
        if (differs) {
            throw new InputException(Diagnostic.of(
                    "mixedTimes",
                    "The times in " + Show.name(String.valueOf(timeProperty)) + " are "
                            + (time.isNumber() ? "numbers" : "dates"),
                    Diagnostic.stored(", such as " + time, ""),
                    ", so ",
                    key.term(),
                    time.isNumber() ? " must be a number too, in their unit." : " cannot be a bare number."));
        }
    }

    private static List<Condition> conditions(Config config, Key<List<String>> key, Supplier<ZoneId> zone) {
        return config.find(key).orElse(List.of()).stream()
                .map(text -> Condition.parse(text, key.term(), zone))
                .toList();
    }
}
