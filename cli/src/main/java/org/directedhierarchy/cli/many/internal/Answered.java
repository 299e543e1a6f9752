package org.directedhierarchy.cli.many.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.cli.output.CsvTable;
import org.directedhierarchy.cli.terminal.Exit;
import org.jspecify.annotations.Nullable;

/**
 * All that a command says of one of many networks. It is let go once it has been written.
 *
 * @param reading the sentence on how its own file was read, or empty
 */
public record Answered(
        Overview overview, String reading, Map<String, @Nullable Object> json, CsvTable nodes, int exitCode) {
    private static final CsvTable NO_NODES = new CsvTable(List.of(), List.of());

    public static Answered empty(String network) {
        Map<String, Object> counts = Map.of("nodeCount", 0L, "relationshipCount", 0L);
        return new Answered(
                new Overview(network, counts, List.of(), null), "", new HashMap<>(counts), NO_NODES, Exit.OK);
    }

    public static Answered failed(String network, String error) {
        return new Answered(
                new Overview(network, Map.of(), List.of(), error),
                "",
                new HashMap<>(Map.of("error", error)),
                NO_NODES,
                Exit.INPUT);
    }
}
