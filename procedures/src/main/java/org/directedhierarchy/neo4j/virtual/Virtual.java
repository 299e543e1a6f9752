package org.directedhierarchy.neo4j.virtual;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.directedhierarchy.neo4j.projection.Entities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/**
 * Read-only nodes and relationships that are never stored. Their ids are negative, which tells Neo4j not to look them
 * up. They are proxies, because the interfaces have dozens of methods, differ between versions, and few are called.
 */
public final class Virtual implements InvocationHandler {
    // -1 is Neo4j's own "no such entity".
    private static final AtomicLong LAST_ID = new AtomicLong(-1);

    /** Far above the ids of any store. */
    private static final long FIRST_LOCK_ID = 1L << 60;

    private final long id;
    private final Map<String, Object> properties;
    private final Map<String, Object> getters;

    private Virtual(long id, Map<String, Object> properties, Map<String, Object> getters) {
        this.id = id;
        this.properties = properties;
        this.getters = getters;
    }

    public static Node node(String label, Map<String, Object> properties) {
        Map<String, Object> getters = Map.of("getLabels", List.of(Label.label(label)));
        return new Virtual(LAST_ID.decrementAndGet(), properties, getters).as(Node.class);
    }

    /** Neo4j locks ids and not records, so a lock on this node is a lock on the name, until the transaction ends. */
    public static Node nodeToLock(String name) {
        return new Virtual(FIRST_LOCK_ID + Integer.toUnsignedLong(name.hashCode()), Map.of(), Map.of()).as(Node.class);
    }

    public static Relationship relationship(Node start, String type, Node end, Map<String, Object> properties) {
        Map<String, Object> getters = Map.of(
                "getType", RelationshipType.withName(type),
                "getStartNode", start,
                "getEndNode", end,
                "getStartNodeId", Entities.id(start),
                "getEndNodeId", Entities.id(end));
        return new Virtual(LAST_ID.decrementAndGet(), properties, getters).as(Relationship.class);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Each proxy has an id of its own.
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
        return switch (method.getName()) {
            case "getId" -> id;
            case "getElementId" -> Long.toString(id);
            case "getAllProperties" -> new HashMap<>(properties);
            case "getPropertyKeys" -> properties.keySet();
            case "hasProperty" -> properties.containsKey(arguments[0]);
            case "getProperty" -> properties.getOrDefault(arguments[0], arguments.length > 1 ? arguments[1] : null);
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> Long.hashCode(id);
            case "toString" -> "Virtual[" + id + "]";
            default -> get(method.getName());
        };
    }

    private Object get(String getter) {
        Object value = getters.get(getter);
        if (value == null) {
            throw new UnsupportedOperationException("The nodes and relationships of a summary are not stored, and can"
                    + " only be returned. Compute with its `groups` and `flows` columns.");
        }
        return value;
    }

    private <T extends Entity> T as(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this));
    }
}
