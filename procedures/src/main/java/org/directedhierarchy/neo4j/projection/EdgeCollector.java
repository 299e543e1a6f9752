package org.directedhierarchy.neo4j.projection;

import java.util.stream.Stream;
import org.directedhierarchy.selection.internal.Assembly;
import org.directedhierarchy.selection.internal.Subject;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Takes the relationships that a source finds in the database, places their ends, and hands them to the {@link Assembly}. */
final class EdgeCollector {
    private final Transaction transaction;
    private final NodeSet nodes;
    private final NodeScreen screen;
    private final Origins origins;
    private final Assembly assembly;

    EdgeCollector(Transaction transaction, NodeSet nodes, NodeScreen screen, Origins origins, Assembly assembly) {
        this.origins = origins;
        this.transaction = transaction;
        this.nodes = nodes;
        this.screen = screen;
        this.assembly = assembly;
    }

    NodeSet nodes() {
        return nodes;
    }

    Origins origins() {
        return origins;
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

    /** Takes a match of a pattern, and selects its ends. */
    void addPath(Entity[] path, Subject properties) {
        add(
                nodes.add(Entities.id(path[0])),
                nodes.add(Entities.id(path[path.length - 1])),
                properties,
                origins.ofPath(path));
    }

    /** Selects the events of a log, and gives the ids of those that pass {@code nodeFilter}. The others count as filtered. */
    long[] selectAndScreen(Stream<Node> events, Work work) {
        int[] kept = {0};
        try (events) {
            events.forEach(event -> {
                work.checkpoint(nodes.size());
                kept[0] += screen.keeps(nodes.add(Entities.id(event))) ? 1 : 0;
            });
        }
        assembly.countFiltered(nodes.size() - kept[0]);
        return nodes.toArray(screen::keeps, kept[0]);
    }

    /** Takes the step between two of those. */
    void addStep(long earlier, long later) {
        Entities.node(transaction, later).ifPresent(event -> {
            try {
                add(nodes.placeOf(earlier), nodes.placeOf(later), new StoredSubject(event), Origins.of(event));
            } catch (NotFoundException deleted) {
                // Another transaction has just deleted it.
            }
        });
    }

    /** Takes an edge between two places, with one of the {@link Origins}. */
    void add(int source, int target, Subject edge, long id) {
        assembly.add(source, target, screen.keepsBoth(source, target), edge, id);
    }

    private void add(int source, int target, Relationship relationship) {
        try {
            add(source, target, new StoredSubject(relationship), Origins.of(relationship));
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
