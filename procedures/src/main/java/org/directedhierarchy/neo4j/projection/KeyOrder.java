package org.directedhierarchy.neo4j.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.selection.internal.NodeKeys;
import org.directedhierarchy.selection.internal.Subject;
import org.directedhierarchy.selection.internal.condition.CypherValues;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** Puts nodes in the order of their {@code nodeKeyProperty}, which does not depend on when they were created. */
final class KeyOrder {
    /** A record, its place in a list that is being sorted, and the head of its key. */
    private static final long BYTES_PER_NODE = 80;

    private record Keyed(long id, Object key) {}

    private final Transaction transaction;
    private final String property;
    private final Work work;
    private long comparisons;

    private final boolean unique;

    /** Where keys need not be unique, equal ones keep their order. */
    KeyOrder(Transaction transaction, String property, boolean unique, Work work) {
        this.unique = unique;
        this.transaction = transaction;
        this.property = property;
        this.work = work;
    }

    /** The heap for keys of up to 16 characters. */
    static long bytes(long nodeCount) {
        return (BYTES_PER_NODE + 16 * Character.BYTES) * nodeCount;
    }

    /** Throws an {@link InputException} if a key is missing or repeated. */
    long[] sorted(long[] ids) {
        work.phase("ordering the nodes");
        try (Reservation memory = work.reserve(BYTES_PER_NODE * ids.length)) {
            List<Keyed> nodes = new ArrayList<>(ids.length);
            for (long id : ids) {
                work.checkpoint(nodes.size());
                Object key = key(id);
                memory.add(CypherValues.contentBytes(key));
                nodes.add(new Keyed(id, key));
            }
            nodes.sort(this::compare);
            return nodes.stream().mapToLong(Keyed::id).toArray();
        }
    }

    /** A sort cannot finish without comparing every two neighbours, so it meets any repeat. */
    private int compare(Keyed first, Keyed second) {
        work.checkpoint(comparisons++);
        int order = NodeKeys.compare(first.key(), second.key());
        if (unique && order == 0 && first.id() != second.id()) {
            throw new InputException(Diagnostic.of(
                    "badNodeKey",
                    SelectionKeys.NODE_KEY_PROPERTY.term(),
                    " must be unique, but " + Show.name(property) + " is ",
                    Diagnostic.stored(Show.value(first.key()), "the same"),
                    " on " + describe(second.id()) + " and " + describe(first.id()) + "."));
        }
        return order;
    }

    /** A node that was deleted meanwhile gets no row, so any place will do. */
    private Object key(long id) {
        try {
            Optional<Node> node = Entities.node(transaction, id);
            if (node.isPresent()) {
                return key(new StoredSubject(node.get()));
            }
        } catch (NotFoundException deleted) {
            // As if it had gone a moment sooner.
        }
        return "\0deleted " + id;
    }

    private Object key(Subject node) {
        Object value = node.property(property);
        if (value == null) {
            throw new InputException(Diagnostic.of(
                    "badNodeKey",
                    "Every node needs its ",
                    SelectionKeys.NODE_KEY_PROPERTY.term(),
                    ", but " + Show.name(property) + " is missing from " + node.describe() + "."
                            + node.suggestion(property)));
        }
        return NodeKeys.key(value);
    }

    private String describe(long id) {
        return Entities.node(transaction, id).map(Entities::show).orElse("a node that was deleted meanwhile");
    }
}
