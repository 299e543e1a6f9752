package org.directedhierarchy.neo4j.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.engine.config.ValueType;
import org.directedhierarchy.selection.internal.time.Durations;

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
        long count = Math.max(0, Duration.between(createdAt, moment).dividedBy(Durations.meanLength(every)) - 1);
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

    private boolean isInRange() {
        Duration length = Durations.meanLength(every);
        return length.compareTo(SHORTEST) >= 0 && length.compareTo(LONGEST) <= 0;
    }

    private static final class Type implements ValueType<Interval> {
        @Override
        public String description() {
            return "a duration from one second to 100 years, such as duration('PT15M') or duration({days: 1})";
        }

        @Override
        public Optional<Interval> read(Object value) {
            return Durations.of(value).map(Interval::new).filter(Interval::isInRange);
        }
    }
}
