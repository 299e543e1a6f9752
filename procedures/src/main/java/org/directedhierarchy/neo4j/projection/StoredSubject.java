package org.directedhierarchy.neo4j.projection;

import java.util.Collection;
import java.util.List;
import org.directedhierarchy.selection.internal.Subject;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.NotFoundException;

/**
 * A node or a relationship, whose properties are read as they are asked for. One at a time is faster than
 * {@link Entity#getProperties}, and one that fails a filter is spared the rest.
 */
final class StoredSubject implements Subject {
    private final Entity entity;

    // A filter's property is often the weight or the time as well.
    private String firstName = "";
    private @Nullable Object firstValue;

    StoredSubject(Entity entity) {
        this.entity = entity;
    }

    /** Throws a {@link NotFoundException} if another transaction has deleted it. */
    @Override
    public @Nullable Object property(String name) {
        if (firstName.isEmpty()) {
            firstValue = entity.getProperty(name, null);
            firstName = name;
        }
        return name.equals(firstName) ? firstValue : entity.getProperty(name, null);
    }

    @Override
    public Collection<String> propertyNames() {
        try {
            return KnownNames.names(entity.getPropertyKeys(), name -> name);
        } catch (NotFoundException deleted) {
            return List.of();
        }
    }

    @Override
    public String describe() {
        return Entities.show(entity);
    }
}
