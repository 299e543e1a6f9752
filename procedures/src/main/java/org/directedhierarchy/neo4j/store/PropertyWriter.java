package org.directedhierarchy.neo4j.store;

import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.NotFoundException;

/** Sets and removes properties, and counts both. */
public final class PropertyWriter {
    private long written;
    private long removed;

    public long written() {
        return written;
    }

    public long removed() {
        return removed;
    }

    /** Null removes the property. */
    void set(Entity stored, String property, @Nullable Object value) {
        try {
            if (value != null) {
                stored.setProperty(property, value);
                written++;
            } else if (stored.removeProperty(property) != null) {
                removed++;
            }
        } catch (NotFoundException deleted) {
            // The transaction that held the entity's lock deleted it, so there is nothing left to write to.
        } catch (ConstraintViolationException broken) {
            throw new InputException(Diagnostic.of(
                    "input",
                    "The results break a constraint",
                    Diagnostic.stored(": " + broken.getMessage(), " on " + Show.name(property)),
                    ". Write to another property, or drop the constraint."));
        }
    }
}
