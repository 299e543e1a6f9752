package org.directedhierarchy.neo4j.message;

import java.text.NumberFormat;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;

/** Names, values and sizes as they appear in messages. */
public final class Show {
    private static final int LONGEST_TEXT = 80;
    private static final int MOST_ITEMS = 10;
    private static final List<String> UNITS = List.of("KiB", "MiB", "GiB", "TiB", "PiB", "EiB");

    private Show() {}

    public static String name(String name) {
        return "`" + shortened(name) + "`";
    }

    public static String names(Collection<String> names) {
        return names.stream().map(Show::name).collect(Collectors.joining(", "));
    }

    /** A value much as Cypher would print it, cut short if it is long. */
    public static String value(@Nullable Object value) {
        if (value instanceof String text) {
            return "'" + shortened(text) + "'";
        }
        if (value instanceof Entity entity) {
            return (entity instanceof Node ? "node " : "relationship ") + entity.getElementId();
        }
        if (value instanceof Map<?, ?>) {
            return "a map";
        }
        return Lists.of(value).map(Show::list).orElseGet(() -> shortened(String.valueOf(value)));
    }

    /** Such as "1 node" or "62,561 nodes". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A count in about four characters, such as "6250", "63K" or "1.5M". */
    public static String briefly(long count) {
        NumberFormat compact = NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
        compact.setMaximumFractionDigits(count >= 1_000_000 && count < 10_000_000 ? 1 : 0);
        return count < 10_000 ? Long.toString(count) : compact.format(count);
    }

    /** Such as "1.5 GiB". */
    public static String bytes(long bytes) {
        double size = bytes / 1024.0;
        int unit = 0;
        while (size >= 1024) {
            size /= 1024;
            unit++;
        }
        return String.format(Locale.ROOT, "%.1f %s", size, UNITS.get(unit));
    }

    private static String list(List<?> items) {
        return items.stream()
                .limit(MOST_ITEMS)
                .map(Show::value)
                .collect(Collectors.joining(", ", "[", items.size() > MOST_ITEMS ? ", …]" : "]"));
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
    }
}
