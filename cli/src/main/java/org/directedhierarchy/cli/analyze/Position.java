package org.directedhierarchy.cli.analyze;

import java.util.Map;
import org.directedhierarchy.cli.network.Rows;
import org.jspecify.annotations.Nullable;

/** A node's row from {@code detect.stream}. Without a cycle it has no phase and no cluster. */
record Position(
        String id,
        String name,
        double level,
        @Nullable Double phase,
        @Nullable Long cluster) {
    static Position of(Map<String, Object> row) {
        return new Position(
                Rows.text(row, "id"),
                Rows.text(row, "name"),
                Rows.number(row, "level"),
                (Double) row.get("phase"),
                (Long) row.get("cluster"));
    }
}
