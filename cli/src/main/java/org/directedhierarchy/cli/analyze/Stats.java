package org.directedhierarchy.cli.analyze;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The row of a {@code stats} procedure. */
record Stats(Map<String, Object> columns) {
    String text(String column) {
        return String.valueOf(columns.get(column));
    }

    double number(String column) {
        return ((Number) Objects.requireNonNull(columns.get(column), column)).doubleValue();
    }

    long count(String column) {
        return (long) number(column);
    }

    boolean converged() {
        return Boolean.TRUE.equals(columns.get("didConverge"));
    }

    List<String> warnings() {
        return columns.get("warnings") instanceof List<?> warnings
                ? warnings.stream().map(String::valueOf).toList()
                : List.of();
    }
}
