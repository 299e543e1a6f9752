package org.directedhierarchy.neo4j.procedure;

import java.util.Optional;
import java.util.function.Function;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.store.NodeProperties;

/** A node property that an analysis can write: the key that names it, and its values in a result. */
public record Output<R>(Key<Optional<String>> key, Function<R, NodeProperties.Values> values) {
    Optional<String> property(Config config) {
        return config.find(key).flatMap(name -> name);
    }

    Optional<NodeProperties.Column> column(Config config, R result) {
        return property(config).map(name -> new NodeProperties.Column(name, values.apply(result)));
    }
}
