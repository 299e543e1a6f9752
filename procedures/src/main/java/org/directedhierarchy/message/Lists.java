package org.directedhierarchy.message;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Cypher lists, which reach Java as arrays when they come from a stored property. */
@API(status = INTERNAL)
public final class Lists {
    private Lists() {}

    /** The value's items, if it is a list of either kind. */
    public static Optional<List<?>> of(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return Optional.of(list);
        }
        if (value == null || !value.getClass().isArray()) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, Array.getLength(value))
                .mapToObj(index -> Array.get(value, index))
                .toList());
    }
}
