package org.directedhierarchy.cli.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rows as a database returns them: maps in which a cell may be null. */
public final class Rows {
    private Rows() {}

    /** Takes column, value, column, value. */
    public static Map<String, Object> of(@Nullable Object... cells) {
        Map<String, Object> row = new HashMap<>();
        for (int index = 0; index < cells.length; index += 2) {
            row.put(String.valueOf(cells[index]), cells[index + 1]);
        }
        return row;
    }

    public static String text(Map<String, Object> row, String column) {
        return String.valueOf(row.get(column));
    }

    public static double number(Map<String, Object> row, String column) {
        return ((Number) Objects.requireNonNull(row.get(column), column)).doubleValue();
    }

    public static long count(Map<String, Object> row, String column) {
        return (long) number(row, column);
    }

    /** The names in the rows that have a number in a column, by that number. */
    public static SortedMap<Long, List<String>> namesBy(String column, List<Map<String, Object>> rows) {
        return rows.stream()
                .filter(row -> row.get(column) != null)
                .collect(Collectors.groupingBy(
                        row -> count(row, column),
                        TreeMap::new,
                        Collectors.mapping(row -> text(row, "name"), Collectors.toList())));
    }
}
