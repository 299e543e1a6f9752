package org.directedhierarchy.selection.internal.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Cypher's durations, which may hold both months and hours. */
public final class Durations {
    private Durations() {}

    /** A duration, or the one in ISO text. Nothing if it is neither, has a negative part, or is too long to measure. */
    public static Optional<TemporalAmount> of(Object value) {
        try {
            return (value instanceof String text ? parsed(text) : value) instanceof TemporalAmount amount
                            && amount.getUnits().stream().allMatch(unit -> amount.get(unit) >= 0)
                            && !meanLength(amount).isZero()
                    ? Optional.of(amount)
                    : Optional.empty();
        } catch (DateTimeException | ArithmeticException unusable) {
            return Optional.empty();
        }
    }

    /** With each month as a twelfth of the mean year. */
    public static Duration meanLength(TemporalAmount amount) {
        return amount.getUnits().stream()
                .map(unit -> unit.getDuration().multipliedBy(amount.get(unit)))
                .reduce(Duration.ZERO, Duration::plus);
    }

    private static TemporalAmount parsed(String text) {
        int time = text.toUpperCase(Locale.ROOT).indexOf('T');
        if (time < 0) {
            return Period.parse(text);
        }
        String date = text.substring(0, time);
        return date.matches("(?i).*[YMWD].*")
                ? new DatesAndTime(Period.parse(date), Duration.parse("P" + text.substring(time)))
                : Duration.parse(text);
    }

    /** Such as a month and an hour, which neither of Java's own amounts can hold. Neo4j stores it as a duration. */
    private record DatesAndTime(Period dates, Duration time) implements TemporalAmount {
        @Override
        public long get(TemporalUnit unit) {
            return dates.getUnits().contains(unit) ? dates.get(unit) : time.get(unit);
        }

        @Override
        public List<TemporalUnit> getUnits() {
            return Stream.concat(dates.getUnits().stream(), time.getUnits().stream())
                    .toList();
        }

        @Override
        public Temporal addTo(Temporal moment) {
            return moment.plus(dates).plus(time);
        }

        @Override
        public Temporal subtractFrom(Temporal moment) {
            return moment.minus(dates).minus(time);
        }
    }
}
