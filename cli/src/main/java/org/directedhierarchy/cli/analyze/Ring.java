package org.directedhierarchy.cli.analyze;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.network.Rows;

/**
 * A cycle with its members.
 *
 * @param summary its map from the column {@code cycles}
 */
record Ring(Map<String, Object> summary, List<Member> members) {
    record Member(String id, String name, long stage) {}

    long id() {
        return Rows.count(summary, "cycleId");
    }

    /** The members' names, for each stage in the order of the flow. */
    List<List<String>> stages() {
        return List.copyOf(members.stream()
                .sorted(Comparator.comparing(Member::name, NodeNumbering.BY_NAME))
                .collect(Collectors.groupingBy(
                        Member::stage, TreeMap::new, Collectors.mapping(Member::name, Collectors.toList())))
                .values());
    }

    Map<String, Object> json() {
        Map<String, Object> result = new HashMap<>(summary);
        result.put("stages", stages());
        return result;
    }
}
