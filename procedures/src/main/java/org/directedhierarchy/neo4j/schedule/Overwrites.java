package org.directedhierarchy.neo4j.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.catalog.Analyses;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.selection.internal.pattern.PathPattern;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** Finds the schedules that write one property in one place, so that each run undoes the other's. */
final class Overwrites {
    private final Transaction transaction;
    private final List<ScheduleNode> nodes;
    private final List<Target> targets;
    private final Map<List<String>, Boolean> labelsMeet = new HashMap<>();

    /** What a schedule writes, and where. Filters do not narrow that, since what they leave out is cleared. */
    private record Target(
            String name,
            List<String> labels,
            List<String> types,
            List<String> onNodes,
            Optional<String> onRelationships) {
        static Target of(Schedule schedule) {
            Config config = schedule.config();
            return new Target(
                    schedule.name(),
                    config.find(SubgraphKeys.NODE_LABELS)
                            .or(() -> config.find(SourceKeys.PATTERN)
                                    .map(text -> PathPattern.parse(text).endLabels()))
                            .filter(labels -> !labels.isEmpty())
                            .orElse(List.of(SubgraphKeys.ANY)),
                    config.find(SubgraphKeys.RELATIONSHIP_TYPES).orElse(List.of(SubgraphKeys.ANY)),
                    Analyses.writable(schedule.analysis()).outputs().stream()
                            .flatMap(output -> output.property(config).stream())
                            .toList(),
                    config.find(WriteKeys.RELATIONSHIP_PROPERTY).flatMap(name -> name));
        }

        List<String> propertiesSharedWith(Target other) {
            Optional<String> shared = onRelationships.filter(
                    any -> meet(types, other.types) && onRelationships.equals(other.onRelationships));
            return Stream.concat(onNodes.stream().filter(other.onNodes::contains), shared.stream())
                    .toList();
        }
    }

    Overwrites(Transaction transaction) {
        this.transaction = transaction;
        this.nodes = ScheduleNode.current(transaction);
        this.targets = nodes.stream()
                .flatMap(node -> node.schedule().stream())
                .map(Target::of)
                .toList();
    }

    /** Every schedule's row, with its warnings. */
    Stream<ScheduleRow> rows() {
        return nodes.stream().map(node -> row(node, List.of()));
    }

    ScheduleRow row(ScheduleNode node, List<String> otherWarnings) {
        List<String> warnings = new ArrayList<>(otherWarnings);
        node.schedule().map(Target::of).map(this::warnings).ifPresent(warnings::addAll);
        return node.row(warnings);
    }

    private List<String> warnings(Target own) {
        List<String> warnings = new ArrayList<>();
        for (Target other : targets) {
            List<String> shared = own.propertiesSharedWith(other);
            if (!other.name().equals(own.name()) && !shared.isEmpty() && overlap(own.labels(), other.labels())) {
                warnings.add("The schedule " + Show.value(other.name()) + " also writes " + Show.names(shared)
                        + ", on labels that overlap, so each run overwrites the other's values. Give one of them"
                        + " other property names.");
            }
        }
        return warnings;
    }

    private static boolean meet(List<String> first, List<String> second) {
        return first.contains(SubgraphKeys.ANY)
                || second.contains(SubgraphKeys.ANY)
                || !Collections.disjoint(first, second);
    }

    private boolean overlap(List<String> first, List<String> second) {
        return meet(first, second)
                || first.stream()
                        .anyMatch(one -> second.stream()
                                .anyMatch(other -> labelsMeet.computeIfAbsent(
                                        Stream.of(one, other).sorted().toList(), pair -> anyNodeHasBoth(one, other))));
    }

    /** Goes through both labels in step, and so stops at the end of the smaller. */
    private boolean anyNodeHasBoth(String first, String second) {
        Label one = Label.label(first);
        Label other = Label.label(second);
        try (ResourceIterator<Node> ones = transaction.findNodes(one);
                ResourceIterator<Node> others = transaction.findNodes(other)) {
            while (ones.hasNext() && others.hasNext()) {
                if (ones.next().hasLabel(other) || others.next().hasLabel(one)) {
                    return true;
                }
            }
            return false;
        }
    }
}
