package org.directedhierarchy.cli.many.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * One network's row among many.
 *
 * @param columns the scalar ones of its {@code stats}. Only the two counts, at 0, if it is empty, and none if it failed.
 */
public record Overview(
        String network,
        Map<String, Object> columns,
        List<String> warnings,
        @Nullable String error) {
    /** What is shown of a network, of those that its analysis has. */
    private static final List<String> SHOWN = List.of(
            "nodeCount",
            "relationshipCount",
            "gameCount",
            "structure",
            "clusterCount",
            "ladderStrength",
            "cycleStrength",
            "circulation",
            "incoherence",
            "steepness",
            "steepnessLow",
            "steepnessHigh",
            "accuracy");

    private static final Map<String, String> HEADINGS = Map.of(
            "nodeCount",
            "nodes",
            "relationshipCount",
            "edges",
            "gameCount",
            "games",
            "structure",
            "verdict",
            "clusterCount",
            "stages",
            "ladderStrength",
            "ladder",
            "cycleStrength",
            "cycle",
            "steepnessLow",
            "from",
            "steepnessHigh",
            "to");

    public static Overview of(String network, Map<String, Object> stats, List<String> warnings) {
        Map<String, Object> scalars = new LinkedHashMap<>(stats);
        scalars.values().removeIf(value -> value instanceof Collection || value instanceof Map);
        return new Overview(network, scalars, warnings, null);
    }

    static String heading(String column) {
        return HEADINGS.getOrDefault(column, column);
    }

    /** NaN where it has none. */
    double number(String column) {
        return columns.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Of those that differ only in their figures and names, the first stands for all. */
    static List<String> warningsOf(List<Overview> all) {
        Map<String, List<String>> alike = new LinkedHashMap<>();
        all.forEach(one -> one.warnings.forEach(warning -> alike.computeIfAbsent(
                        warning.replaceAll("\\d[\\d,.]*|'[^']*'", ""), first -> new ArrayList<>())
                .add(Words.name(one.caption()) + ": " + warning)));
        return alike.values().stream()
                .map(same -> same.get(0)
                        + (same.size() == 1
                                ? ""
                                : " (Likewise for " + Amounts.count(same.size() - 1, "other")
                                        + ", which --summary lists.)"))
                .toList();
    }

    static List<String> shownColumns(List<Overview> all) {
        return SHOWN.stream()
                .filter(column -> all.stream().anyMatch(one -> one.columns.get(column) != null))
                .toList();
    }

    /** The rows whose cell in the column of {@code --by} is empty are a network too. */
    String caption() {
        return network.isEmpty() ? "(no value)" : network;
    }

    /** As a person reads it, or empty. */
    String cell(String column) {
        Object value = columns.get(column);
        if (value instanceof Number number) {
            return column.endsWith("Count")
                    ? Amounts.count(Math.round(number.doubleValue()))
                    : Words.decimal(number.doubleValue(), 3);
        }
        return Objects.toString(value, "");
    }
}
