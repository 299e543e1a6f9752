package org.directedhierarchy.neo4j.projection;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** Reads stored relationships by the cheapest route. It uses the caller's transaction, so it sees what the caller sees. */
final class StoreReader {
    // The relative costs of one step on each route.
    private static final double STORE_SCAN_COST = 1;
    private static final double TYPE_SCAN_COST = 1.5;
    private static final double EXPANSION_COST = 5;

    /** A way to reach the relationships. */
    enum Way {
        SCAN_STORE,
        SCAN_TYPES,
        EXPAND_OUTGOING,
        EXPAND_INCOMING
    }

    /** A way, and the relationships that it is expected to visit. */
    record Route(Way way, long visits) {}

    /** The labelled nodes, and the relationships of the chosen types that leave and enter them. */
    record Labelled(long nodes, long outgoing, long incoming) {}

    private final Transaction transaction;
    private final List<String> labels;
    private final List<String> types;
    private final EdgeCollector collector;
    private final Work work;
    private long expectedVisits;
    private long visits;

    /** An empty list of labels or types stands for any. */
    StoreReader(Transaction transaction, List<String> labels, List<String> types, EdgeCollector collector, Work work) {
        this.transaction = transaction;
        this.labels = labels;
        this.types = types;
        this.collector = collector;
        this.work = work;
    }

    static Route cheapest(long inStore, long ofTypes, Optional<Labelled> labelled) {
        double scanCost = Math.min(STORE_SCAN_COST * inStore, TYPE_SCAN_COST * ofTypes);
        if (labelled.isPresent()) {
            Labelled label = labelled.get();
            long expanded = Math.min(label.outgoing(), label.incoming());
            if (EXPANSION_COST * (label.nodes() + expanded) < scanCost) {
                return new Route(expanded == label.outgoing() ? Way.EXPAND_OUTGOING : Way.EXPAND_INCOMING, expanded);
            }
        }
        return STORE_SCAN_COST * inStore <= TYPE_SCAN_COST * ofTypes
                ? new Route(Way.SCAN_STORE, inStore)
                : new Route(Way.SCAN_TYPES, ofTypes);
    }

    /** Each once. No label stands for any. */
    static Stream<Node> withAnyLabel(Transaction transaction, List<String> labels) {
        if (labels.isEmpty() || labels.contains(SubgraphKeys.ANY)) {
            return transaction.getAllNodes().stream();
        }
        List<Label> all = labels.stream().map(Label::label).toList();
        return IntStream.range(0, all.size())
                .boxed()
                .flatMap(index -> transaction.findNodes(all.get(index)).stream()
                        .filter(node -> index == 0 || all.stream().limit(index).noneMatch(node::hasLabel)));
    }

    static Stream<Relationship> withAnyType(Transaction transaction, List<String> types) {
        return types.isEmpty()
                ? transaction.getAllRelationships().stream()
                : types.stream()
                        .flatMap(type -> transaction.findRelationships(RelationshipType.withName(type)).stream());
    }

    /** Adds those with any of the labels, and so none if there is none. */
    static void addNodes(Transaction transaction, List<String> labels, NodeSet nodes, Work work) {
        long[] step = {0};
        for (String label : labels) {
            try (Stream<Node> found = withAnyLabel(transaction, List.of(label))) {
                found.forEach(node -> {
                    work.checkpoint(step[0]++);
                    nodes.add(Entities.id(node));
                });
            }
        }
    }

    void read(Route route) {
        expectedVisits = Math.max(1, route.visits());
        addNodes(transaction, labels, collector.nodes(), work);
        switch (route.way()) {
            case SCAN_STORE -> scanStore();
            case SCAN_TYPES -> types.forEach(this::scanType);
            case EXPAND_OUTGOING -> expand(Direction.OUTGOING);
            case EXPAND_INCOMING -> expand(Direction.INCOMING);
        }
    }

    private void scanStore() {
        Set<String> wanted = new HashSet<>(types);
        try (ResourceIterable<Relationship> all = transaction.getAllRelationships()) {
            for (Relationship relationship : all) {
                countVisit();
                if (wanted.isEmpty() || wanted.contains(relationship.getType().name())) {
                    take(relationship);
                }
            }
        }
    }

    private void scanType(String type) {
        try (ResourceIterator<Relationship> found = transaction.findRelationships(RelationshipType.withName(type))) {
            while (found.hasNext()) {
                countVisit();
                take(found.next());
            }
        }
    }

    private void expand(Direction direction) {
        RelationshipType[] wanted =
                types.stream().map(RelationshipType::withName).toArray(RelationshipType[]::new);
        collector.nodes().forEach(id -> {
            work.checkpoint();
            Entities.node(transaction, id).ifPresent(node -> expand(node, direction, wanted));
        });
    }

    private void expand(Node node, Direction direction, RelationshipType[] wanted) {
        try (ResourceIterable<Relationship> found =
                wanted.length == 0 ? node.getRelationships(direction) : node.getRelationships(direction, wanted)) {
            for (Relationship relationship : found) {
                countVisit();
                take(relationship);
            }
        } catch (NotFoundException deleted) {
            // Another transaction has just deleted the node, and its relationships with it.
        }
    }

    private void take(Relationship relationship) {
        if (labels.isEmpty()) {
            collector.addWithEnds(relationship);
        } else {
            collector.addIfSelected(relationship);
        }
    }

    private void countVisit() {
        if (++visits % Work.BLOCK == 0) {
            work.progress((double) visits / expectedVisits);
        }
    }
}
