package org.directedhierarchy.cli.analyze;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node's row from a {@code stream} procedure. Without a cycle it has no phase and no cluster. */
record Position(
        String id,
        String name,
        double level,
        @Nullable Double phase,
        @Nullable Long cluster) {
    static Position of(Map<String, Object> row) {
        String id = String.valueOf(row.get("id"));
        return new Position(
                id,
                Objects.toString(row.get("name"), id),
                (Double) Objects.requireNonNull(row.get("level")),
                (Double) row.get("phase"),
                (Long) row.get("cluster"));
    }
}
