package org.directedhierarchy.engine;

import java.util.Optional;
import java.util.function.Function;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;

/**
 * A node property that an analysis can write: the key that names it, and its values in a result.
 *
 * @param <R> the result
 */
public record Output<R>(Key<Optional<String>> key, Function<R, Values> values) {
    /** The property's name, if this configuration writes it. */
    public Optional<String> property(Config config) {
        return config.find(key).flatMap(name -> name);
    }
}
