package org.directedhierarchy.neo4j.projection;

import java.util.List;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.Criteria;
import org.directedhierarchy.selection.internal.Filter;
import org.directedhierarchy.selection.internal.Sieve;
import org.directedhierarchy.selection.internal.Subject;
import org.directedhierarchy.selection.internal.condition.Condition;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Takes the relationships that a source finds, filters and weighs them, and hands them to the {@link Sieve}. */
final class EdgeCollector {
    private final Transaction transaction;
    private final NodeSet nodes;
    private final Weighting weighting;
    private final Flags flags;
    private final Sieve sieve;
    private final Filter filter;
    private final NodeScreen screen;
    private final List<String> properties;
    private long weighedCount;
    private long fallbackCount;

    /** The sieve's nodes are places in the {@link NodeSet}. */
    EdgeCollector(
            Transaction transaction, NodeSet nodes, Weighting weighting, Criteria criteria, Flags flags, Sieve sieve) {
        this.transaction = transaction;
        this.nodes = nodes;
        this.weighting = weighting;
        this.flags = flags;
        this.sieve = sieve;
        this.filter =
                new Filter(criteria.relationshipFilter(), SelectionKeys.RELATIONSHIP_FILTER.term(), "relationship");
        this.screen = new NodeScreen(transaction, nodes, criteria.nodeFilter());
        this.properties = Stream.of(
                        criteria.relationshipFilter().stream().map(Condition::property),
                        Stream.ofNullable(criteria.timeProperty()),
                        Stream.ofNullable(weighting.property()),
                        flags.named().stream())
                .flatMap(names -> names)
                .toList();
    }

    NodeSet nodes() {
        return nodes;
    }

    Weighting weighting() {
        return weighting;
    }

    /** The relationship properties that the configuration names. */
    List<String> properties() {
        return properties;
    }

    /** Whether there are relationships, and the default weight stood in for every one. */
    boolean foundNoWeight() {
        return fallbackCount > 0 && fallbackCount == weighedCount;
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

    /** Takes an edge with the name of its weight if it has one, and the id of its relationship if it is stored. */
    void add(int source, int target, Subject edge, @Nullable String weightName, long id) {
        // Both are asked, so that each learns of every property that the selection has.
        boolean passes = filter.keeps(edge);
        if (!screen.keepsBoth(source, target) || !passes) {
            sieve.drop(id);
            return;
        }
        Time time = sieve.timeOf(edge);
        if (time != null && !sieve.admits(time)) {
            sieve.drop(id);
            return;
        }
        Object weightValue = weightName == null ? null : edge.property(weightName);
        double weight = weighting.weight(weightValue);
        if (Double.isNaN(weight)) {
            sieve.refuse(() -> weighting.invalid(weightValue, edge), time, id);
            return;
        }
        weighedCount++;
        fallbackCount += weighting.readsWeights() && weightValue == null ? 1 : 0;
        sieve.add(source, target, flags.admit(edge) ? weight : 0, time, id);
    }

    /** Ends the reading. Throws an {@link InputException} for what shows only now. */
    Warnings finish(Work work) {
        return filter.finish().and(screen.finish()).and(sieve.finish(work));
    }

    private void add(int source, int target, Relationship relationship) {
        try {
            add(source, target, new StoredSubject(relationship), weighting.property(), Entities.id(relationship));
        } catch (NotFoundException deleted) {
            // Another transaction has just deleted it.
        } catch (InputException fault) {
            // One that is being deleted may come back without its properties.
            if (!isDeleted(relationship)) {
                throw fault;
            }
        }
    }
}
