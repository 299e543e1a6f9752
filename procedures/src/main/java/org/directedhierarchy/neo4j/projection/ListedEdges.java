package org.directedhierarchy.neo4j.projection;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.NamedProperty;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.Subject;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Edges that the caller lists: relationships, or maps of {@code source}, {@code target} and more. */
final class ListedEdges extends EdgeSource {
    private static final String SOURCE = "source";
    private static final String TARGET = "target";
    private static final String WEIGHT = "weight";
    private static final String EVENT = "event";
    private static final long SET_ENTRY_BYTES = 48;

    private final List<?> items;

    private final Optional<String> weightProperty;
    private final List<String> properties;
    private final List<String> labels;
    private final boolean repeatsWouldCount;

    /** The keys of the last map, since most lists have the same in all. */
    private Set<?> checkedKeys = Set.of();

    ListedEdges(Config config) {
        items = config.get(SubgraphKeys.RELATIONSHIPS);
        labels = config.find(SubgraphKeys.NODE_LABELS).orElse(List.of());
        weightProperty = config.find(SubgraphKeys.WEIGHT_PROPERTY);
        properties = config.properties().stream()
                .filter(property -> !property.use().onNodes() && !property.use().writes())
                .map(NamedProperty::name)
                .toList();
        // Paths share relationships, and one that is collected twice must not weigh double.
        repeatsWouldCount = config.get(SubgraphKeys.AGGREGATION) != Aggregation.SINGLE || !properties.isEmpty();
    }

    private int size() {
        return items.size();
    }

    @Override
    boolean hasStoredRelationships() {
        return items.stream().anyMatch(Relationship.class::isInstance);
    }

    @Override
    Stream<Relationship> relationships(Transaction transaction) {
        return items.stream().filter(Relationship.class::isInstance).map(Relationship.class::cast);
    }

    @Override
    Stream<Node> nodes(Transaction transaction) {
        Stream<?> inMaps =
                items.stream().flatMap(item -> item instanceof Map<?, ?> map ? map.values().stream() : Stream.empty());
        return Stream.concat(
                super.nodes(transaction), inMaps.filter(Node.class::isInstance).map(Node.class::cast));
    }

    @Override
    Reading plan(Transaction transaction) {
        return new Reading(size(), size(), 2L * size(), this::read);
    }

    @Override
    List<String> clearedLabels() {
        return labels;
    }

    @Override
    String whyEmpty() {
        return "the `relationships` list is empty";
    }

    private Warnings read(EdgeCollector collector, Work work) {
        try (Reservation memory = work.reserve(repeatsWouldCount ? SET_ENTRY_BYTES * size() : 0)) {
            read(collector, repeatsWouldCount ? new HashSet<Relationship>()::add : any -> true, work);
            return Warnings.NONE;
        }
    }

    private void read(EdgeCollector collector, Predicate<Relationship> isNew, Work work) {
        int position = 0;
        for (Object item : items) {
            if (position % Work.BLOCK == 0) {
                work.progress((double) position / items.size());
            }
            if (item instanceof Relationship relationship) {
                // A stored relationship has stored ends, or none once it is deleted.
                if (Entities.id(relationship) < 0) {
                    storedId(relationship.getStartNode(), SOURCE, position);
                    storedId(relationship.getEndNode(), TARGET, position);
                }
                if (!collector.isDeleted(relationship) && isNew.test(relationship)) {
                    collector.addWithEnds(relationship);
                }
            } else if (item instanceof Map<?, ?> map) {
                readMap(map, position, collector);
            } else {
                throw new InputException("Each item of `relationships` must be a relationship or a map {source, target,"
                        + " weight}, but " + itemAt(position) + " is " + Entities.show(item) + "."
                        + (item instanceof Iterable<?>
                                ? " UNWIND a path's or a list's relationships before you collect them."
                                : ""));
            }
            position++;
        }
    }

    private void readMap(Map<?, ?> map, int position, EdgeCollector collector) {
        Object source = null;
        Object target = null;
        String weightName = null;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            String key = entry.getKey().toString();
            if (key.equalsIgnoreCase(SOURCE)) {
                source = entry.getValue();
            } else if (key.equalsIgnoreCase(TARGET)) {
                target = entry.getValue();
            } else if (key.equalsIgnoreCase(WEIGHT)
                    || weightProperty.filter(key::equals).isPresent()) {
                weightName = key;
            }
        }
        if (!map.keySet().equals(checkedKeys)) {
            checkSpelling(map, position);
        }
        Object event = map.get(EVENT);
        int sourcePlace = collector.nodes().add(storedId(source, SOURCE, position));
        int targetPlace = collector.nodes().add(storedId(target, TARGET, position));
        collector.add(
                sourcePlace,
                targetPlace,
                new Item(map, position, source, target, weightName),
                event instanceof Entity stored ? Origins.of(stored) : Origins.NONE);
    }

    /** An entry that the call does not use is welcome, unless it looks like one that the map lacks. */
    private void checkSpelling(Map<?, ?> map, int position) {
        List<String> keys = map.keySet().stream().map(String::valueOf).toList();
        List<String> lacking = Stream.concat(
                        Stream.of(SOURCE, TARGET, WEIGHT)
                                .filter(name -> keys.stream().noneMatch(name::equalsIgnoreCase)),
                        Stream.concat(Stream.of(EVENT), properties.stream()).filter(name -> !keys.contains(name)))
                .toList();
        for (String key : keys) {
            Optional<String> meant = properties.contains(key) ? Optional.empty() : Nearest.suggestion(key, lacking);
            if (meant.isPresent()) {
                throw new InputException(
                        "Unknown key " + Show.name(key) + " in " + itemAt(position) + ". " + meant.get());
            }
        }
        checkedKeys = map.keySet();
    }

    /** A map, whose further entries stand for a relationship's properties. */
    private record Item(
            Map<?, ?> map,
            int position,
            @Nullable Object source,
            @Nullable Object target,
            @Nullable String weightName) implements Subject {
        @Override
        public @Nullable Object weight(@Nullable String property) {
            return weightName == null ? Subject.super.weight(property) : map.get(weightName);
        }

        @Override
        public @Nullable Object property(String name) {
            return map.containsKey(name) || !(map.get(EVENT) instanceof Entity event)
                    ? map.get(name)
                    : Entities.property(event, name);
        }

        @Override
        public Collection<String> propertyNames() {
            return map.keySet().stream().map(String::valueOf).toList();
        }

        @Override
        public String describe() {
            return itemAt(position) + " (from " + Entities.show(source) + " to " + Entities.show(target) + ")";
        }
    }

    private static long storedId(@Nullable Object end, String key, int position) {
        if (end instanceof Node node && Entities.id(node) >= 0) {
            return Entities.id(node);
        }
        throw new InputException("The " + Show.name(key) + " of " + itemAt(position)
                + " must be a node in the database, but was " + Entities.show(end) + ".");
    }

    private static String itemAt(int position) {
        return "`relationships[" + position + "]`";
    }
}
