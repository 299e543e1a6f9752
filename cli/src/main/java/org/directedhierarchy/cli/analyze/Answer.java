package org.directedhierarchy.cli.analyze;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.output.CsvTable;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code analyze} prints and writes.
 *
 * @param tableCells the node table's further cells, by a node's id. Empty unless the table was asked for.
 * @param report empty unless it was asked for
 */
record Answer(Findings findings, Map<String, Map<String, Object>> tableCells, String report) {
    private static final List<String> COLUMNS =
            List.of("name", "level", "phase", "cluster", "comparePhase", "compareCluster");

    Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> result = new HashMap<>();
        result.put("detect", findings.detect().columns());
        result.put("compare", findings.compare().columns());
        result.put("disagreement", findings.disagreement().orElse(null));
        result.put("lowest", named(findings.lowest()));
        result.put("highest", named(findings.highest()));
        result.put("warnings", findings.warnings());
        return result;
    }

    CsvTable nodeTable() {
        return new CsvTable(COLUMNS, findings.nodes().stream().map(this::row).toList());
    }

    private Map<String, Object> row(Position node) {
        Map<String, Object> row =
                Rows.of("name", node.name(), "level", node.level(), "phase", node.phase(), "cluster", node.cluster());
        row.putAll(tableCells.getOrDefault(node.id(), Map.of()));
        return row;
    }

    private static List<Map<String, Object>> named(List<Position> nodes) {
        return nodes.stream()
                .map(node -> Rows.of("name", node.name(), "level", node.level()))
                .toList();
    }
}
