package org.directedhierarchy.message;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Names and values as they appear in messages. */
@API(status = INTERNAL)
public final class Show {
    private static final int LONGEST_TEXT = 80;
    private static final int MOST_ITEMS = 10;

    private Show() {}

    public static String name(String name) {
        return "`" + shortened(name) + "`";
    }

    public static String names(Collection<String> names) {
        return names.stream().map(Show::name).collect(Collectors.joining(", "));
    }

    /** A value much as Cypher would print it, cut short if it is long. */
    public static String value(@Nullable Object value) {
        return value(value, item -> shortened(item.toString()));
    }

    /** The same, with a way to show what is neither text, nor a list, nor a map. */
    public static String value(@Nullable Object value, Function<Object, String> other) {
        if (value == null) {
            return "null";
        }
        if (value instanceof String text) {
            return "'" + shortened(text) + "'";
        }

        if (value instanceof Map<?, ?>) {
            return "a map";
        }
        return Lists.of(value).map(items -> list(items, other)).orElseGet(() -> other.apply(value));
    }

    private static String list(List<?> items, Function<Object, String> other) {
        return items.stream()
                .limit(MOST_ITEMS)
                .map(item -> value(item, other))
                .collect(Collectors.joining(", ", "[", items.size() > MOST_ITEMS ? ", …]" : "]"));
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
    }
}
