package org.directedhierarchy.selection.internal.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * When something happened: a moment, or a number. Two parts keep it exact, for nanoseconds in any century as for
 * every 64-bit integer.
 *
 * @param major the seconds since 1970, or the number as near as a double comes to it
 * @param minor the nanoseconds, or what the double lacks of the number
 * @param zone whose calendar counts months and days from it: a datetime's own, or else UTC
 */
public record Time(Kind kind, double major, int minor, ZoneId zone) implements Comparable<Time> {
    /** What {@link #of} takes, to follow "must be". */
    public static final String DESCRIPTION = "a date, a datetime, ISO text of either such as '2024-01-31', or a number";

    private static final int DAY = 86_400;
    private static final int LAST_NANO = 999_999_999;

    /** Three million years. Within them, seconds are exact and no span leaves the calendar. */
    private static final double FARTHEST_SECONDS = 1e14;

    /** The type that a time was given in, and is given back in. */
    public enum Kind {
        INTEGER,
        FLOAT,
        DATE,
        LOCAL_DATETIME,
        DATETIME
    }

    public Time(Kind kind, double major, int minor) {
        this(kind, major, minor, ZoneOffset.UTC);
    }

    /** The time that a value stands for, or null if it stands for none. */
    @SuppressWarnings("JavaLocalDateTimeGetNano") // The seconds come from toEpochSecond.
    public static @Nullable Time of(@Nullable Object value) {
        if (value instanceof Time time) {
            return time;
        }
        if (value instanceof Number number) {
            return ofNumber(number);
        }
        Object temporal = value instanceof String text ? IsoText.parse(text) : value;
        if (temporal instanceof LocalDate date) {
            return moment(Kind.DATE, date.toEpochDay() * DAY, 0, ZoneOffset.UTC);
        }
        if (temporal instanceof LocalDateTime local) {
            return moment(Kind.LOCAL_DATETIME, local.toEpochSecond(ZoneOffset.UTC), local.getNano(), ZoneOffset.UTC);
        }
        if (temporal instanceof ZonedDateTime zoned) {
            return moment(Kind.DATETIME, zoned.toEpochSecond(), zoned.getNano(), zoned.getZone());
        }
        return temporal instanceof OffsetDateTime offset ? of(offset.toZonedDateTime()) : null;
    }

    public static Time at(Instant instant) {
        return new Time(Kind.DATETIME, (double) instant.getEpochSecond(), instant.getNano());
    }

    public boolean isNumber() {
        return kind == Kind.INTEGER || kind == Kind.FLOAT;
    }

    /** Whether it lies in the range that {@link #of} gives. */
    public boolean isValid() {
        return isNumber()
                ? Double.isFinite(major)
                : Math.abs(major) <= FARTHEST_SECONDS && minor >= 0 && minor <= LAST_NANO;
    }

    /** The last moment that it covers: a date is its whole day. */
    public Time end() {
        return kind == Kind.DATE ? new Time(Kind.DATETIME, major + (DAY - 1), LAST_NANO) : this;
    }

    public boolean isAfter(Time other) {
        return major > other.major || (major == other.major && minor > other.minor);
    }

    /** The same of the two {@link #end}s. Zones break a tie, so that the latest time does not depend on the order of reading. */
    public boolean endsAfter(Time other) {
        if (compareTo(other) == 0 && kind == other.kind && !zone.equals(other.zone)) {
            return zoned().compareTo(other.zoned()) > 0;
        }
        return kind == other.kind ? isAfter(other) : end().isAfter(other.end());
    }

    /** How much later than the other it is, in seconds or as a plain number. */
    public double minus(Time other) {
        return (major - other.major) + (minor - other.minor) * (isNumber() ? 1 : 1e-9);
    }

    /** A Long, a Double, a LocalDate, a LocalDateTime, or a ZonedDateTime in UTC. */
    public Object value() {
        return switch (kind) {
            case INTEGER -> (Object) whole();
            case FLOAT -> major;
            case DATE -> utc().toLocalDate();
            case LOCAL_DATETIME -> utc();
            case DATETIME -> utc().atZone(ZoneOffset.UTC);
        };
    }

    /** The same, from which {@link #of} makes this very time again. */
    public Object valueInItsZone() {
        return kind == Kind.DATETIME ? zoned() : value();
    }

    @Override
    public int compareTo(Time other) {
        return major != other.major ? Double.compare(major, other.major) : Integer.compare(minor, other.minor);
    }

    @Override
    public String toString() {
        return value().toString();
    }

    static Time ofWhole(long number) {
        double nearest = (double) number;
        return new Time(Kind.INTEGER, nearest, (int) (number - (long) nearest));
    }

    long whole() {
        return (long) major + minor;
    }

    /** Only of one that is no number. */
    public LocalDateTime utc() {
        return LocalDateTime.ofEpochSecond((long) major, minor, ZoneOffset.UTC);
    }

    /** Likewise. */
    public ZonedDateTime zoned() {
        return Instant.ofEpochSecond((long) major, minor).atZone(zone);
    }

    private static @Nullable Time ofNumber(Number number) {
        if (number instanceof Double || number instanceof Float) {
            return Double.isFinite(number.doubleValue()) ? new Time(Kind.FLOAT, number.doubleValue(), 0) : null;
        }
        return ofWhole(number.longValue());
    }

    private static @Nullable Time moment(Kind kind, long seconds, int nanos, ZoneId zone) {
        return Math.abs(seconds) <= FARTHEST_SECONDS ? new Time(kind, (double) seconds, nanos, zone) : null;
    }
}
