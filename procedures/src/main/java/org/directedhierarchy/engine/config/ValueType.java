package org.directedhierarchy.engine.config;

import java.util.Optional;

/** The values that a key accepts. {@link Types} has the usual ones. */
public interface ValueType<T> {
    /** What would work, to follow "must be": for example "a whole number from 2 to 10". */
    String description();

    /** The Cypher value as a {@code T}, or nothing if it is not acceptable. */
    Optional<T> read(Object value);

    /** A further sentence on a value that was not acceptable. */
    default Optional<String> hint(Object value) {
        return Optional.empty();
    }

    /** The value as the {@code configuration} column shows it. */
    default Object echo(T value) {
        return value;
    }
}
