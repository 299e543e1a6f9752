package org.directedhierarchy.selection.internal.condition;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.directedhierarchy.message.Lists;

/** Cypher's equality and order, for the values that a property can hold. */
public final class CypherValues {
    /** Equal instants go by their offsets, and then a bare offset comes before any named zone. */
    private static final Comparator<ZonedDateTime> DATETIMES = Comparator.comparing(ZonedDateTime::toOffsetDateTime)
            .thenComparing(time ->
                    time.getZone() instanceof ZoneOffset ? "" : time.getZone().getId());

    private static final long BYTES_PER_ITEM = 48;

    private CypherValues() {}

    /** A value that equals another's in Java just if the two are equal in Cypher, NaN aside. */
    public static Object canonical(Object value) {
        if (value instanceof Number number) {
            double real = number.doubleValue();
            boolean whole = !isFloat(number) || (real == Math.rint(real) && real >= -0x1p63 && real < 0x1p63);
            return whole ? (Object) number.longValue() : (Object) real;
        }
        if (value instanceof Character) {
            return value.toString();
        }
        return Lists.of(value)
                .<Object>map(items -> items.stream()
                        .map(item -> item == null ? Optional.empty() : canonical(item))
                        .toList())
                .orElse(value);
    }

    /** The heap that grows with the length of a text or a list. */
    public static long contentBytes(Object value) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .mapToLong(item -> BYTES_PER_ITEM + contentBytes(item))
                    .sum();
        }
        return value instanceof String text ? (long) Character.BYTES * text.length() : 0;
    }

    /** Values of one such type can be equal. */
    public static Class<?> type(Object value) {
        if (value instanceof Number) {
            return Number.class;
        }
        if (value instanceof Character) {
            return String.class;
        }
        return value instanceof List<?> || value.getClass().isArray() ? List.class : value.getClass();
    }

    /** Negative, zero or positive; or NaN, which fails every comparison, if the two have no order. */
    public static double compare(Object first, Object second) {
        if (first instanceof Number one && second instanceof Number other) {
            return compareNumbers(one, other);
        }
        if (type(first) != type(second)) {
            return Double.NaN;
        }
        if (type(first) == String.class) {
            return compareTexts(first.toString(), second.toString());
        }
        if (first instanceof Boolean flag) {
            return flag.compareTo((Boolean) second);
        }
        if (first instanceof LocalDate date) {
            return date.compareTo((LocalDate) second);
        }
        if (first instanceof LocalDateTime local) {
            return local.compareTo((LocalDateTime) second);
        }
        return first instanceof ZonedDateTime zoned ? DATETIMES.compare(zoned, (ZonedDateTime) second) : Double.NaN;
    }

    private static double compareNumbers(Number first, Number second) {
        if (first.doubleValue() != second.doubleValue()) {
            return first.doubleValue() - second.doubleValue();
        }
        // Large integers that differ may round to one double.
        return Math.abs(first.doubleValue()) < 0x1p53 || Double.isInfinite(first.doubleValue())
                ? 0
                : exact(first).compareTo(exact(second));
    }

    /** By code point, where Java goes by UTF-16 unit. */
    private static int compareTexts(String first, String second) {
        for (int index = 0; index < Math.min(first.length(), second.length()); index++) {
            if (first.charAt(index) != second.charAt(index)) {
                return first.codePointAt(index) - second.codePointAt(index);
            }
        }
        return first.length() - second.length();
    }

    private static BigDecimal exact(Number number) {
        return isFloat(number) ? new BigDecimal(number.doubleValue()) : BigDecimal.valueOf(number.longValue());
    }

    private static boolean isFloat(Number number) {
        return number instanceof Double || number instanceof Float;
    }
}
