package org.directedhierarchy.neo4j.projection;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.Filter;
import org.directedhierarchy.selection.internal.Subject;
import org.directedhierarchy.selection.internal.packed.PackedEdges;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** The rows that {@code hierarchy.network} gathered. Each node is looked up as the caller, so a forged value shows nothing. */
final class NetworkEdges extends EdgeSource {
    private final PackedEdges edges;
    private final List<String> labels;

    NetworkEdges(Config config) {
        edges = new PackedEdges(config.get(SourceKeys.NETWORK));
        labels = config.find(SubgraphKeys.NODE_LABELS).orElse(List.of());
    }

    @Override
    boolean hasStoredRelationships() {
        return false;
    }

    @Override
    Stream<Relationship> relationships(Transaction transaction) {
        return Stream.empty();
    }

    @Override
    Stream<Node> nodes(Transaction transaction) {
        Set<Long> some = new HashSet<>();
        edges.forEach(edge ->
                some.addAll(some.size() < Filter.MOST_SAMPLED ? List.of(edge.source(), edge.target()) : List.of()));
        return some.stream().filter(id -> id >= 0).flatMap(id -> Entities.node(transaction, id).stream());
    }

    @Override
    List<String> clearedLabels() {
        return labels;
    }

    @Override
    Reading plan(Transaction transaction) {
        long nodeCount = Math.min(2L * edges.size(), new StoreCounts(transaction).nodes(List.of()));
        return new Reading(edges.size(), edges.size(), nodeCount, (collector, work) -> {
            long[] row = {0};
            edges.forEach(edge -> {
                if (row[0]++ % Work.BLOCK == 0) {
                    work.progress((double) row[0] / edges.size());
                }
                if (!Origins.isSingle(edge.event())) {
                    throw PackedEdges.refusal("is damaged");
                }
                collector.add(
                        place(edge.source(), collector, transaction),
                        place(edge.target(), collector, transaction),
                        new Row(edge, row[0], edges, collector.origins()),
                        edge.event());
            });
            return Warnings.NONE;
        });
    }

    @Override
    String whyEmpty() {
        return "the `network` has no row with both its ends";
    }

    private int place(long id, EdgeCollector collector, Transaction transaction) {
        int place = collector.nodes().placeOf(id);
        if (place != NodeSet.ABSENT) {
            return place;
        }
        Optional<Node> node = id < 0 ? Optional.empty() : Entities.node(transaction, id);
        if (node.isEmpty() || (collector.nodes().size() == 0 && Entities.databaseOf(node.get()) != edges.database())) {
            throw PackedEdges.refusal(
                    "is from another database, or holds a node that has been deleted or that you may not see");
        }
        return collector.nodes().add(id);
    }

    /** Its entries stand for a relationship's properties, and any other is its event's. */
    private record Row(PackedEdges.Edge edge, long number, PackedEdges all, Origins origins) implements Subject {
        @Override
        public @Nullable Object property(String name) {
            if (name.equals("time") && all.has(PackedEdges.TIME)) {
                return edge.time() == null ? null : edge.time().valueInItsZone();
            }
            if (name.equals("weight") && all.has(PackedEdges.WEIGHT)) {
                return edge.weight();
            }
            return name.equals("draw") && all.has(PackedEdges.DRAW)
                    ? (Object) edge.draw()
                    : origins.event(edge.event())
                            .map(event -> Entities.property(event, name))
                            .orElse(null);
        }

        @Override
        public @Nullable Object weight(@Nullable String property) {
            return property == null ? edge.weight() : property(property);
        }

        @Override
        public @Nullable Object time(String property) {
            return property.equals("time") && edge.time() != null ? edge.time() : property(property);
        }

        @Override
        public Collection<String> propertyNames() {
            Stream<String> ofEvent = origins.event(edge.event()).stream()
                    .flatMap(event -> new StoredSubject(event).propertyNames().stream());
            return Stream.concat(Stream.of("weight", "time", "draw").filter(name -> property(name) != null), ofEvent)
                    .toList();
        }

        @Override
        public String describe() {
            return "row " + Amounts.count(number) + " of the `network`";
        }
    }
}
