package org.directedhierarchy.cli.network;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.selection.internal.pattern.PathPattern;

/**
 * The keys that choose a command's network, which all its analyses share.
 *
 * @param weightProperty present if the edges have weights of their own
 * @param selection the keys of filters, times, counting and the data model
 */
record Request(
        List<String> labels,
        List<String> types,
        boolean reverse,
        Optional<String> weightProperty,
        Map<String, Object> selection) {
    private static final Set<String> WEIGHING = Set.of(SubgraphKeys.AGGREGATION.name(), SelectionKeys.HALF_LIFE.name());

    /** A file is described as the graph that it would be in a database. */
    static Request ofFile(boolean weighted, boolean reverse, Map<String, Object> selection) {
        return new Request(
                List.of("Node"),
                List.of("LINKS_TO"),
                reverse,
                Optional.of("weight").filter(any -> weighted),
                selection);
    }

    boolean isWeighted() {
        return weightProperty.isPresent()
                || !Collections.disjoint(WEIGHING, selection.keySet())
                || mergedBy().isPresent();
    }

    boolean isLog() {
        return selection.containsKey(SourceKeys.STATE_PROPERTY.name());
    }

    /** The property whose equal values make nodes one, and name them. */
    Optional<String> mergedBy() {
        return SourceKeys.mergedBy(config());
    }

    /** The labels of the nodes that edges join. Empty if they may have any. */
    List<String> endLabels() {
        return config().find(SourceKeys.PATTERN)
                .map(PathPattern::parse)
                .map(path -> Stream.of(0, path.last())
                                .anyMatch(
                                        end -> path.elements().get(end).names().isEmpty())
                        ? List.<String>of()
                        : path.endLabels())
                .orElse(labels);
    }

    /** The same edges, each counted once. */
    Request unweighted() {
        Map<String, Object> rest = new HashMap<>(selection);
        rest.keySet().removeAll(WEIGHING);
        return new Request(labels, types, reverse, Optional.empty(), rest);
    }

    /** These keys, with an analysis's own. */
    Map<String, Object> keys(Map<String, Object> ownKeys) {
        Map<String, Object> keys = new HashMap<>(selection);
        keys.putAll(ownKeys);
        if (!labels.isEmpty()) {
            keys.put(SubgraphKeys.NODE_LABELS.name(), labels);
        }
        if (!types.isEmpty()) {
            keys.put(SubgraphKeys.RELATIONSHIP_TYPES.name(), types);
        }
        keys.put(SubgraphKeys.ORIENTATION.name(), (reverse ? Orientation.REVERSE : Orientation.NATURAL).name());
        weightProperty.ifPresent(property -> keys.put(SubgraphKeys.WEIGHT_PROPERTY.name(), property));
        return keys;
    }

    /** These keys alone, checked. */
    Config config() {
        return Config.parse(keys(Map.of()), SubgraphKeys.EVERY_COMPONENT);
    }
}
