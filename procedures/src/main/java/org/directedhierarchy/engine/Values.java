package org.directedhierarchy.engine;

import org.jspecify.annotations.Nullable;

/** A value for each node or each edge of a graph. */
@FunctionalInterface
public interface Values {
    /** A Long, a Double, a Boolean or an array of doubles; or null where there is no value. */
    @Nullable
    Object of(int index);
}
