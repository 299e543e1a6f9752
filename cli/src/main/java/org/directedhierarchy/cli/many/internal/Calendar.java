package org.directedhierarchy.cli.many.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.selection.internal.time.Span;
import org.directedhierarchy.selection.internal.time.Time;

/**
 * Cuts time into periods that start where the calendar's do: years in January, quarters in January, April, July and
 * October, weeks on Monday, and hours from midnight, all in UTC. Numeric periods start at multiples of their length.
 */
record Calendar(Span span) {
    private static final int YEAR = 12;
    private static final int QUARTER = 3;
    /** From the Monday before 1 January 1970. */
    private static final int DAYS_BEFORE_EPOCH = 3;

    /** Both ends count, and are as the keys {@code since} and {@code until} take them. */
    record Period(String name, Object first, Object last) {}

    Calendar {
        if (Stream.of(span.months() > 0, span.days() > 0, !span.exact().isZero())
                                .filter(used -> used)
                                .count()
                        > 1
                || span.exact().toNanosPart() > 0) {
            throw Failure.usage("--every takes one unit, such as 18mo or 36h, and whole seconds.");
        }
    }

    /** The number of the period that holds a time. */
    long numberOf(Time time) {
        if (span.isNumber() != time.isNumber()) {
            throw Failure.usage(
                    time.isNumber()
                            ? "The times are numbers, so --every must be a number too, in their unit."
                            : "The times are dates, so --every needs a unit, as in 1y.");
        }
        if (span.isNumber()) {
            return new BigDecimal(time.toString())
                    .divide(BigDecimal.valueOf(span.length()), 0, RoundingMode.FLOOR)
                    .longValue();
        }
        LocalDate date = time.utc().toLocalDate();
        if (span.months() > 0) {
            return Math.floorDiv(date.getLong(ChronoField.PROLEPTIC_MONTH), span.months());
        }
        return span.days() > 0
                ? Math.floorDiv(date.toEpochDay() + DAYS_BEFORE_EPOCH, span.days())
                : Math.floorDiv((long) time.major(), span.exact().toSeconds());
    }

    Period period(long number, boolean wholeTimes) {
        if (span.isNumber()) {
            BigDecimal length = BigDecimal.valueOf(span.length());
            BigDecimal first = length.multiply(BigDecimal.valueOf(number)).stripTrailingZeros();
            return wholeTimes && span.length() == Math.rint(span.length())
                    ? new Period(
                            first.toPlainString(),
                            first.longValue(),
                            first.add(length).longValue() - 1)
                    : new Period(
                            first.toPlainString(),
                            first.doubleValue(),
                            Math.nextDown(first.add(length).doubleValue()));
        }
        if (span.months() > 0) {
            LocalDate first = LocalDate.of(0, 1, 1).plusMonths(number * span.months());
            return new Period(
                    nameOfMonths(first), first, first.plusMonths(span.months()).minusDays(1));
        }
        if (span.days() > 0) {
            LocalDate first = LocalDate.ofEpochDay(number * span.days() - DAYS_BEFORE_EPOCH);
            return new Period(first.toString(), first, first.plusDays(span.days() - 1));
        }
        LocalDateTime first = LocalDateTime.ofEpochSecond(number * span.exact().toSeconds(), 0, ZoneOffset.UTC);
        return new Period(first.toString(), first, first.plus(span.exact()).minusNanos(1));
    }

    private String nameOfMonths(LocalDate first) {
        if (span.months() == QUARTER) {
            return first.getYear() + "-Q" + first.get(IsoFields.QUARTER_OF_YEAR);
        }
        return span.months() % YEAR == 0
                ? String.valueOf(first.getYear())
                : YearMonth.from(first).toString();
    }
}
