package org.directedhierarchy.selection.internal.time;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.util.Optional;

/**
 * A length of time: a duration for dates, or a number for numeric times.
 *
 * @param months its calendar months, which vary in length
 * @param days its calendar days, which do so where the clocks change
 * @param exact the rest of a duration
 * @param length the number, or the duration's mean length in seconds
 */
public record Span(boolean isNumber, long months, long days, Duration exact, double length) {
    /** What {@link #of} takes, to follow "must be". */
    public static final String DESCRIPTION =
            "a duration such as duration({days: 90}) or 'P90D', or a number for numeric times, and above 0";

    private static final Duration LONGEST = ChronoUnit.MILLENNIA.getDuration().multipliedBy(1_000);

    /** Sums of whole numbers below this cannot overflow. */
    private static final double SAFE_WHOLE = 0x1p62;

    public static Optional<Span> of(Object value) {
        if (value instanceof Number number) {
            return Optional.of(new Span(true, 0, 0, Duration.ZERO, number.doubleValue()))
                    .filter(span -> span.length > 0 && Double.isFinite(span.length));
        }
        return Durations.of(value)
                .filter(amount -> Durations.meanLength(amount).compareTo(LONGEST) <= 0)
                .map(Span::ofDuration);
    }

    public Time after(Time time) {
        return shift(time, 1);
    }

    public Time before(Time time) {
        return shift(time, -1);
    }

    private static Span ofDuration(TemporalAmount amount) {
        long months = amount.getUnits().stream()
                .mapToLong(
                        unit -> amount.get(unit) * (unit == ChronoUnit.YEARS ? 12 : unit == ChronoUnit.MONTHS ? 1 : 0))
                .sum();
        Duration mean = Durations.meanLength(amount);
        long days = amount.getUnits().contains(ChronoUnit.DAYS) ? amount.get(ChronoUnit.DAYS) : 0;
        Duration exact =
                mean.minus(ChronoUnit.MONTHS.getDuration().multipliedBy(months)).minusDays(days);
        return new Span(false, months, days, exact, mean.getSeconds() + mean.getNano() / 1e9);
    }

    private Time shift(Time time, int sign) {
        if (!isNumber) {
            Instant moved =
                    time.zoned().plusMonths(sign * months).plusDays(sign * days).toInstant();
            return Time.at(sign > 0 ? moved.plus(exact) : moved.minus(exact));
        }
        double largest = Math.max(length, Math.abs(time.major()));
        boolean whole = length == Math.rint(length) && time.major() == Math.rint(time.major());
        if (whole && time.kind() == Time.Kind.INTEGER && largest < SAFE_WHOLE) {
            return Time.ofWhole(time.whole() + sign * (long) length);
        }
        // 0.7 + 0.1 falls short of 0.8. A time that meets the bound but for rounding must not be after it.
        double moved = time.major() + sign * length;
        return new Time(Time.Kind.FLOAT, moved + (whole ? 0 : 2 * Math.ulp(Math.max(largest, moved))), 0);
    }
}
