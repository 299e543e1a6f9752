package org.directedhierarchy.neo4j.projection;

import java.util.Optional;
import org.directedhierarchy.message.Show;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Nodes and relationships by numeric id. Neo4j deprecates these ids because they are reused, but it reuses none while
 * a transaction that may have seen it is open, and an element id is a string per entity.
 */
@SuppressWarnings({"deprecation", "removal"})
public final class Entities {
    private Entities() {}

    public static long id(Entity entity) {
        return entity.getId();
    }

    /** The node, unless it has been deleted. */
    public static Optional<Node> node(Transaction transaction, long id) {
        try {
            return Optional.of(transaction.getNodeById(id));
        } catch (NotFoundException deleted) {
            return Optional.empty();
        }
    }

    /** Deletes a node with its relationships. */
    public static void detachDelete(Node node) {
        try (ResourceIterable<Relationship> attached = node.getRelationships()) {
            attached.forEach(Relationship::delete);
        }
        node.delete();
    }

    /** The stored relationship, unless it has been deleted. */
    public static Optional<Relationship> relationship(Transaction transaction, long id) {
        try {
            return Optional.of(transaction.getRelationshipById(id));
        } catch (NotFoundException deleted) {
            return Optional.empty();
        }
    }

    /** False of one that has been deleted. */
    public static boolean has(Entity stored, String property) {
        try {
            return stored.hasProperty(property);
        } catch (NotFoundException deleted) {
            return false;
        }
    }

    /** Null if it lacks the property, or has been deleted. */
    public static @Nullable Object property(Entity stored, String property) {
        try {
            return stored.getProperty(property, null);
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    /** A hash of the database's id, which starts every element id. */
    public static int databaseOf(Node stored) {
        return stored.getElementId().replaceFirst("\\d+$", "").hashCode();
    }

    /** A virtual relationship has a negative id, and was never stored. */
    static boolean isDeleted(Transaction transaction, Relationship relationship) {
        return relationship.getId() >= 0
                && relationship(transaction, relationship.getId()).isEmpty();
    }

    static long startId(Relationship relationship) {
        return relationship.getStartNodeId();
    }

    static long endId(Relationship relationship) {
        return relationship.getEndNodeId();
    }

    /** A value as a message shows it, with nodes and relationships by their element ids. */
    public static String show(@Nullable Object value) {
        return Show.value(
                value,
                item -> item instanceof Entity entity
                        ? (entity instanceof Node ? "node " : "relationship ") + entity.getElementId()
                        : Show.value(item));
    }
}
