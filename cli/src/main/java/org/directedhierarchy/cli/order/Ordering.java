package org.directedhierarchy.cli.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.order.OrderAnalysis;

/**
 * What {@code order} found, as the rows of its procedures with names in place of nodes.
 *
 * @param nodes {@code name, rank, layer, tangleId}, by rank
 * @param cut {@code source, target, weight, tangleId, loop, from, to}: the heaviest of the edges to cut, or all of them
 * @param paid {@code from, to, reason}: the rows that a baseline no longer needs
 */
record Ordering(
        Stats stats,
        List<Map<String, Object>> nodes,
        List<Map<String, Object>> cut,
        List<Map<String, Object>> paid,
        FileRules rules,
        Optional<Suffixes> suffixes,
        boolean weighted) {
    static final Comparator<Map<String, Object>> BY_ENDS = Comparator.<Map<String, Object>, String>comparing(
                    edge -> Rows.text(edge, "from"), NodeNumbering.BY_NAME)
            .thenComparing(edge -> Rows.text(edge, "to"), NodeNumbering.BY_NAME);

    static Ordering of(LiveNetwork network, Map<String, Object> keys, long mostEdges) {
        boolean grouped = keys.containsKey(OrderAnalysis.GROUP_PROPERTY.name());
        String group = "coalesce(toStringOrNull(%1$s[$config.groupProperty]), " + LiveNetwork.nameOf("%1$s") + ")";
        String members = "YIELD node, rank, layer, tangleId RETURN " + LiveNetwork.nameOf("node")
                + " AS name, rank, layer, tangleId, " + group.formatted("node") + " AS group";
        String edges = "YIELD source, target, weight, tangleId, loop WITH *, [node IN loop | " + group.formatted("node")
                + "] AS steps RETURN "
                + LiveNetwork.nameOf("source") + " AS source, " + LiveNetwork.nameOf("target")
                + " AS target, weight, tangleId, "
                + (grouped
                        ? group.formatted("source") + " AS sourceGroup, " + group.formatted("target")
                                + " AS targetGroup, "
                                + "[i IN range(0, size(steps) - 1) WHERE i = 0 OR steps[i] <> steps[i - 1] | steps[i]]"
                        : "steps")
                + " AS loop LIMIT " + mostEdges;
        Stats stats = network.stats("Ordering", OrderAnalysis.INSTANCE, keys);
        List<Map<String, Object>> nodes = grouped
                ? network.rows("Listing the nodes", "order.stream", members, keys)
                : network.namedNodes("Listing the nodes", "order.stream", "rank, layer, tangleId", keys);
        Map<String, String> groups = new HashMap<>();
        if (grouped) {
            nodes.forEach(node -> groups.put(Rows.text(node, "name"), Rows.text(node, "group")));
        }
        List<Map<String, Object>> byRank = new ArrayList<>(nodes);
        byRank.sort(Comparator.comparingLong(node -> Rows.count(node, "rank")));
        List<Map<String, Object>> found = network.rows("Finding the loops", "order.relationships", edges, keys);
        List<Map<String, Object>> cut = asWritten(found.stream().map(HashMap::new), stats);
        FileRules rules = new FileRules(null, null, groups);
        return new Ordering(stats, byRank, cut, List.of(), rules, Optional.empty(), network.isWeighted());
    }

    /** Gives each edge the ends that the user wrote, and orders equal weights by those, so that a file diffs well. */
    static List<Map<String, Object>> asWritten(Stream<Map<String, Object>> cut, Stats stats) {
        boolean reversed = isReversed(stats);
        List<Map<String, Object>> edges = new ArrayList<>(cut.toList());
        for (Map<String, Object> edge : edges) {
            edge.put("from", Rows.text(edge, reversed ? "target" : "source"));
            edge.put("to", Rows.text(edge, reversed ? "source" : "target"));
        }
        edges.sort(Comparator.<Map<String, Object>>comparingDouble(edge -> -Rows.number(edge, "weight"))
                .thenComparing(BY_ENDS));
        return edges;
    }

    static boolean isReversed(Stats stats) {
        return stats.columns().get("configuration") instanceof Map<?, ?> keys
                && Orientation.REVERSE.name().equals(keys.get(SubgraphKeys.ORIENTATION.name()));
    }

    boolean grouped() {
        return !rules.groups().isEmpty();
    }

    /**
     * A node that depends on itself is a loop too, though no order can mend it. It is none among groups, and as it is
     * never cut, no baseline could accept it.
     */
    boolean hasLoop() {
        return stats.count("tangleCount") > 0
                || (stats.count("selfLoopCount") > 0 && !grouped() && rules.baseline() == null);
    }

    static List<String> loop(Map<String, Object> edge) {
        return ((List<?>) Objects.requireNonNull(edge.get("loop")))
                .stream().map(String::valueOf).toList();
    }
}
