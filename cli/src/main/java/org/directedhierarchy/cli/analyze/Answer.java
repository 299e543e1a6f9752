package org.directedhierarchy.cli.analyze;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.output.CsvTable;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code analyze} prints and writes.
 *
 * @param comparePlaces each node's phase and cluster in the comparison, by its id. Empty unless the table was asked for.
 * @param standardErrors by a node's id, of those that have one. Empty unless the table was asked for.
 * @param report empty unless it was asked for
 */
record Answer(
        Findings findings,
        Map<String, Map<String, Object>> comparePlaces,
        Map<String, Double> standardErrors,
        String report) {
    private static final List<String> COLUMNS = List.of(
            "name", "level", "phase", "cluster", "comparePhase", "compareCluster", "cycle", "stage", "standardError");

    Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> result = new HashMap<>();
        result.put("detect", findings.detect().columns());
        result.put("compare", findings.isCompared() ? findings.compare().columns() : null);
        result.put("cycles", findings.cycles().stream().map(Ring::json).toList());
        result.put("disagreement", findings.disagreement().orElse(null));
        result.put("lowest", named(findings.lowest()));
        result.put("highest", named(findings.highest()));
        result.put("warnings", findings.warnings());
        return result;
    }

    CsvTable nodeTable() {
        Map<String, Map<String, Object>> firstCycles = new HashMap<>();
        for (Ring cycle : findings.cycles()) {
            cycle.members()
                    .forEach(member -> firstCycles.putIfAbsent(
                            member.id(), Rows.of("cycle", cycle.id(), "stage", member.stage())));
        }
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Position node : findings.nodes()) {
            Map<String, Object> row = Rows.of(
                    "name",
                    node.name(),
                    "level",
                    node.level(),
                    "phase",
                    node.phase(),
                    "cluster",
                    node.cluster(),
                    "standardError",
                    standardErrors.get(node.id()));
            row.putAll(comparePlaces.getOrDefault(node.id(), Map.of()));
            row.putAll(firstCycles.getOrDefault(node.id(), Map.of()));
            rows.add(row);
        }
        return new CsvTable(COLUMNS, rows);
    }

    private static List<Map<String, Object>> named(List<Position> nodes) {
        return nodes.stream()
                .map(node -> Rows.of("name", node.name(), "level", node.level()))
                .toList();
    }
}
