package org.directedhierarchy.neo4j.procedure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.directedhierarchy.engine.Captions;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.neo4j.virtual.Virtual;
import org.directedhierarchy.summary.Summary;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * The row of a summary. Unstyled, Neo4j Browser shows a relationship's type, and a node's {@code name} if it fits two
 * short lines.
 */
public record SummaryRow(
        List<Node> nodes,
        List<Relationship> relationships,
        List<Map<String, Object>> groups,
        List<Map<String, Object>> flows,
        List<String> warnings) {
    private static final Key<Double> MIN_SHARE = Key.of(
                    "minShare", Types.number("a number from 0 to 1", share -> share >= 0 && share <= 1))
            .orElse(0.0);

    /** The keys that every summary takes. */
    public static final List<Key<?>> KEYS = List.of(Captions.PROPERTY, MIN_SHARE);

    /** For groups that are told apart by their titles alone. */
    public static SummaryRow of(Summary summary, String label, IntFunction<String> title, Run<?> run) {
        return of(summary, label, title, group -> Map.of(), run);
    }

    /** With more properties for each group. */
    public static SummaryRow of(
            Summary summary,
            String label,
            IntFunction<String> title,
            IntFunction<Map<String, Object>> more,
            Run<?> run) {
        Captions captions = new Captions(run.call(), run.network());
        SummaryRow row = empty(run);
        Map<Integer, Node> nodeOfGroup = new HashMap<>();
        for (Summary.Group group : summary.groups()) {
            Map<String, Object> properties = new HashMap<>(more.apply(group.number()));
            properties.put("name", title.apply(group.number()) + " (" + Amounts.briefly(group.size()) + ")");
            properties.put("group", (long) group.number());
            properties.put("size", (long) group.size());
            properties.put(
                    "examples", group.examples().stream().map(captions::of).toList());
            Node node = Virtual.node(label, properties);
            nodeOfGroup.put(group.number(), node);
            row.nodes.add(node);
            row.groups.add(properties);
        }
        double lightestDrawn = run.call().config().get(MIN_SHARE)
                * summary.flows().stream()
                        .mapToDouble(Summary.Flow::weight)
                        .max()
                        .orElse(0);
        for (Summary.Flow flow : summary.flows()) {
            Map<String, Object> properties = Map.of(
                    "source", (long) flow.source(),
                    "target", (long) flow.target(),
                    "count", (long) flow.count(),
                    "weight", flow.weight());
            row.flows.add(properties);
            if (flow.weight() >= lightestDrawn) {
                row.relationships.add(Virtual.relationship(
                        Objects.requireNonNull(nodeOfGroup.get(flow.source())),
                        Amounts.count(flow.count(), "edge"),
                        Objects.requireNonNull(nodeOfGroup.get(flow.target())),
                        properties));
            }
        }
        return row;
    }

    private static SummaryRow empty(Run<?> run) {
        return new SummaryRow(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(run.warnings()));
    }
}
