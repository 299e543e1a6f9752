package org.directedhierarchy.neo4j.projection;

import org.directedhierarchy.selection.internal.Assembly;
import org.directedhierarchy.selection.internal.Subject;
import org.directedhierarchy.work.InputException;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Takes the relationships that a source finds in the database, places their ends, and hands them to the {@link Assembly}. */
final class EdgeCollector {
    private final Transaction transaction;
    private final NodeSet nodes;
    private final NodeScreen screen;
    private final Assembly assembly;

    EdgeCollector(Transaction transaction, NodeSet nodes, NodeScreen screen, Assembly assembly) {
        this.transaction = transaction;
        this.nodes = nodes;
        this.screen = screen;
        this.assembly = assembly;
    }

    NodeSet nodes() {
        return nodes;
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

    /** Takes an edge between two places, with the id of its relationship if it is stored. */
    void add(int source, int target, Subject edge, long id) {
        assembly.add(source, target, screen.keepsBoth(source, target), edge, id);
    }

    private void add(int source, int target, Relationship relationship) {
        try {
            add(source, target, new StoredSubject(relationship), Entities.id(relationship));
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
