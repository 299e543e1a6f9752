package org.directedhierarchy.cli.file.internal.rows;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.Temporal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.RowChoices;
import org.directedhierarchy.selection.internal.time.IsoText;
import org.jspecify.annotations.Nullable;

/**
 * A date as people and spreadsheets write it, with or without a time of day: 31.01.2024, 1/31/24 1:05 PM, 2024/01/31,
 * 31-Jan-24 or Wednesday, January 31st, 2024.
 *
 * @param open whether the first two numbers may be day and month, or month and day. If not, they are in that order.
 */
public record WrittenDate(
        int first,
        int second,
        int year,
        boolean open,
        @Nullable String clock) {
    private static final String WEEKDAY = "(?i:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?i:day)?\\.?";
    private static final String ORDINAL = "(?:st|nd|rd|th)?";
    private static final Pattern DATE = Pattern.compile(
            "(?:" + WEEKDAY + "[, ]{1,2})?(\\d{1,4}|[A-Za-z]{3,9})" + ORDINAL + "[-/. ]{1,2}(\\d{1,2}|[A-Za-z]{3,9})"
                    + ORDINAL + "[-/., ]{1,2}(\\d{1,4})\\.?(?: \\(?" + WEEKDAY + "\\)?)?(?:[, T]{1,3}(\\d.*))?");
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,2})(:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?)[ \\u202F]?(?:([AaPp])\\.?[Mm]\\.?)?( ?(?:Z|UTC|[-+][\\d:]{2,5}))?");

    /** As in Excel, 29 is 2029 and 30 is 1930. */
    private static final int FIRST_SHORT_YEAR = 1930;

    static @Nullable WrittenDate of(String cell) {
        Matcher date = DATE.matcher(cell);
        if (!date.matches()) {
            return null;
        }
        String first = date.group(1);
        String second = date.group(2);
        String last = date.group(3);
        if (first.length() == 4 && DecimalMark.isWhole(first)) {
            return new WrittenDate(
                    Integer.parseInt(last), month(second), Integer.parseInt(first), false, date.group(4));
        }
        if (last.length() % 2 != 0 || !(DecimalMark.isWhole(first) || DecimalMark.isWhole(second))) {
            return null;
        }
        int year = Integer.parseInt(last);
        year = last.length() == 4 ? year : FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
        return DecimalMark.isWhole(first)
                ? new WrittenDate(
                        Integer.parseInt(first), month(second), year, DecimalMark.isWhole(second), date.group(4))
                : new WrittenDate(Integer.parseInt(second), month(first), year, false, date.group(4));
    }

    /** Whether the cell is a date that is yet to come, whether its day or its month is first. */
    public static boolean isAfter(String cell, LocalDate today) {
        WrittenDate date = of(cell);
        return date != null
                && Stream.of(date.value(true), date.value(false))
                        .filter(Objects::nonNull)
                        .map(LocalDate::from)
                        .min(LocalDate::compareTo)
                        .filter(today::isBefore)
                        .isPresent();
    }

    /** The one order in which it is a date, if there is just one. */
    RowChoices.@Nullable DateOrder proof() {
        if (!open || (first > 12) == (second > 12)) {
            return null;
        }
        return first > 12 ? RowChoices.DateOrder.DMY : RowChoices.DateOrder.MDY;
    }

    /** Null if there is no such day, or no such time. */
    @Nullable
    Temporal value(boolean monthFirst) {
        LocalDate date;
        try {
            date = open && monthFirst ? LocalDate.of(year, first, second) : LocalDate.of(year, second, first);
        } catch (DateTimeException noSuchDay) {
            return null;
        }
        if (clock == null) {
            return date;
        }
        Matcher time = CLOCK.matcher(clock);
        if (!time.matches()) {
            return null;
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(3) != null && hour <= 12) {
            hour = hour % 12 + (time.group(3).equalsIgnoreCase("p") ? 12 : 0);
        }
        return IsoText.parse(
                date + (hour < 10 ? "T0" : "T") + hour + time.group(2) + Objects.toString(time.group(4), ""));
    }

    /** By its number or the start of its English name; or 0. */
    private static int month(String text) {
        if (DecimalMark.isWhole(text)) {
            return Integer.parseInt(text);
        }
        return Stream.of(Month.values())
                .filter(month -> month.name().regionMatches(true, 0, text, 0, text.length()))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }
}
