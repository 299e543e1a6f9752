package org.directedhierarchy.neo4j.schedule;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.ValueType;

/** Runs at once, and then at whole multiples of a duration from that moment, counted in UTC. */
record Interval(TemporalAmount every) implements Timing {
    static final ValueType<Interval> TYPE = new Type();

    private static final Duration SHORTEST = Duration.ofSeconds(1);
    private static final Duration LONGEST = ChronoUnit.CENTURIES.getDuration();

    @Override
    public Instant firstRun(Instant createdAt) {
        return createdAt;
    }

    @Override
    public Instant runAfter(Instant moment, Instant createdAt) {
        // Months vary in length, so the quotient may be one too many.
        long count = Math.max(0, Duration.between(createdAt, moment).dividedBy(meanLength()) - 1);
        while (!multiple(createdAt, count).isAfter(moment)) {
            count++;
        }
        return multiple(createdAt, count);
    }

    @Override
    public Map<String, Object> toMap() {
        return Map.of(EVERY.name(), every);
    }

    private Instant multiple(Instant start, long count) {
        ZonedDateTime time = start.atZone(ZoneOffset.UTC);
        for (TemporalUnit unit : every.getUnits()) {
            time = time.plus(every.get(unit) * count, unit);
        }
        return time.toInstant();
    }

    private Duration meanLength() {
        return every.getUnits().stream()
                .map(unit -> unit.getDuration().multipliedBy(every.get(unit)))
                .reduce(Duration.ZERO, Duration::plus);
    }

    private boolean isInRange() {
        return every.getUnits().stream().allMatch(unit -> every.get(unit) >= 0)
                && meanLength().compareTo(SHORTEST) >= 0
                && meanLength().compareTo(LONGEST) <= 0;
    }

    private static final class Type implements ValueType<Interval> {
        @Override
        public String description() {
            return "a duration from one second to 100 years, such as duration('PT15M') or duration({days: 1})";
        }

        @Override
        public Optional<Interval> read(Object value) {
            try {
                return (value instanceof String text ? parsed(text) : value) instanceof TemporalAmount amount
                        ? Optional.of(new Interval(amount)).filter(Interval::isInRange)
                        : Optional.empty();
            } catch (DateTimeException | ArithmeticException unusable) {
                return Optional.empty();
            }
        }

        private static TemporalAmount parsed(String text) {
            int time = text.toUpperCase(Locale.ROOT).indexOf('T');
            if (time < 0) {
                return Period.parse(text);
            }
            String date = text.substring(0, time);
            return date.matches("(?i).*[YMW].*")
                    ? new DatesAndTime(Period.parse(date), Duration.parse("P" + text.substring(time)))
                    : Duration.parse(text);
        }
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
