package org.directedhierarchy.neo4j.projection;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Takes the relationships that a source finds, weighs them, and passes on those that are edges. */
final class EdgeCollector {
    /** Receives edges between places in the {@link NodeSet}. */
    @FunctionalInterface
    interface Sink {
        void add(int source, int target, double weight);
    }

    private final Transaction transaction;
    private final NodeSet nodes;
    private final Weighting weighting;
    private final Sink sink;
    private final @Nullable RelationshipLog log;
    private long relationshipCount;
    private long fallbackCount;

    EdgeCollector(
            Transaction transaction, NodeSet nodes, Weighting weighting, Sink sink, @Nullable RelationshipLog log) {
        this.transaction = transaction;
        this.nodes = nodes;
        this.weighting = weighting;
        this.sink = sink;
        this.log = log;
    }

    NodeSet nodes() {
        return nodes;
    }

    Weighting weighting() {
        return weighting;
    }

    /** The relationships taken, those of weight 0 included. */
    long relationshipCount() {
        return relationshipCount;
    }

    /** Whether there are relationships, and the default weight stood in for every one. */
    boolean foundNoWeight() {
        return fallbackCount > 0 && fallbackCount == relationshipCount;
    }

    boolean isDeleted(Relationship relationship) {
        return Entities.isDeleted(transaction, relationship);
    }

    /** Takes a relationship if both its ends are selected. */
    void addIfSelected(Relationship relationship) {
        int source = nodes.placeOf(Entities.startId(relationship));
        int target = nodes.placeOf(Entities.endId(relationship));
        if (source != NodeSet.ABSENT && target != NodeSet.ABSENT) {
            add(source, target, relationship);
        }
    }

    /** Takes a relationship and selects its ends. */
    void addWithEnds(Relationship relationship) {
        long start = Entities.startId(relationship);
        long end = Entities.endId(relationship);
        // One that another transaction has just deleted may have no ends.
        if (start >= 0 && end >= 0) {
            add(nodes.add(start), nodes.add(end), relationship);
        }
    }

    /** Takes an edge with the value given as its weight. Returns false, taking nothing, if that is no valid weight. */
    boolean addWeighed(int source, int target, @Nullable Object value) {
        double weight = 1;
        if (weighting.aggregation().readsWeights()) {
            weight = weighting.weight(value);
            if (Double.isNaN(weight)) {
                return false;
            }
            fallbackCount += value == null ? 1 : 0;
        }
        relationshipCount++;
        if (weight > 0) {
            sink.add(source, target, weight);
        }
        return true;
    }

    private void add(int source, int target, Relationship relationship) {
        String property = weighting.property();
        Object value;
        try {
            value = property == null ? null : relationship.getProperty(property, null);
        } catch (NotFoundException deleted) {
            return;
        }
        if (addWeighed(source, target, value)) {
            if (log != null) {
                log.add(relationship, !weighting.aggregation().readsWeights() || weighting.weight(value) > 0);
            }
        } else if (!isDeleted(relationship)) {
            throw weighting.invalid(value, Entities.show(relationship));
        }
    }
}
