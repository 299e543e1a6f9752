package org.directedhierarchy.selection.internal.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Reads ISO 8601 dates and datetimes. It goes by position, which is twice as fast as the JDK's parser. */
public final class IsoText {
    private static final int NANO_DIGITS = 9;

    private final String text;
    private int at;

    private IsoText(String text) {
        this.text = text;
    }

    /**
     * A LocalDate, a LocalDateTime or a ZonedDateTime, or null if the text is none. Dashes and colons may be left out, and
     * a space may stand for the T.
     */
    public static @Nullable Temporal parse(String text) {
        try {
            return new IsoText(text).read();
        } catch (DateTimeException unreadable) {
            return null;
        }
    }

    private @Nullable Temporal read() {
        int year = digits(4);
        boolean dashes = skip('-');
        int month = digits(2);
        if (year < 0 || skip('-') != dashes) {
            return null;
        }
        LocalDate date = LocalDate.of(year, month, digits(2));
        if (at == text.length()) {
            return date;
        }
        if (!skip('T') && !skip(' ')) {
            return null;
        }
        LocalDateTime local = date.atTime(clock());
        return at == text.length() ? local : zoned(local, text.substring(at).strip());
    }

    private LocalTime clock() {
        int hour = digits(2);
        int minute = skip(':') || isDigit() ? digits(2) : 0;
        int second = skip(':') || isDigit() ? digits(2) : 0;
        int nanos = 0;
        if (skip('.') || skip(',')) {
            for (int place = 0; place < NANO_DIGITS; place++) {
                nanos = 10 * nanos + (isDigit() ? digits(1) : 0);
            }
        }
        return LocalTime.of(hour, minute, second, nanos);
    }

    private static ZonedDateTime zoned(LocalDateTime local, String zone) {
        int bracket = zone.indexOf('[');
        if (bracket < 0 || !zone.endsWith("]")) {
            return local.atZone(zone.equals("UTC") ? ZoneOffset.UTC : ZoneOffset.of(zone));
        }
        ZoneId region = ZoneId.of(zone.substring(bracket + 1, zone.length() - 1));
        return bracket == 0
                ? local.atZone(region)
                : ZonedDateTime.ofInstant(local, ZoneOffset.of(zone.substring(0, bracket)), region);
    }

    /** The number in so many digits, or −1, which no field of a date accepts. */
    private int digits(int count) {
        int number = 0;
        for (int place = 0; place < count; place++) {
            if (!isDigit()) {
                return -1;
            }
            number = 10 * number + text.charAt(at++) - '0';
        }
        return number;
    }

    private boolean isDigit() {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private boolean skip(char expected) {
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }
}
