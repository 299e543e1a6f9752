package org.directedhierarchy.engine;

import java.util.List;
import java.util.Optional;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.WriteKeys;

/**
 * An analysis whose results can be stored, and so scheduled.
 *
 * @param <R> its result
 */
public interface WritableAnalysis<R> extends Analysis<R> {
    /** The node properties that it can write. */
    List<Output<R>> outputs();

    /** What it can write under {@code relationshipProperty}. */
    default Optional<EdgeOutput<R>> edgeOutput() {
        return Optional.empty();
    }

    /** The default of {@code keepResults}. */
    default int resultsKept() {
        return 0;
    }

    /** The keys that only its {@code write} mode takes. */
    default List<Key<?>> writeOnlyKeys() {
        return Key.join(
                WriteKeys.keys(outputs().stream().map(Output::key).toList(), resultsKept()),
                edgeOutput().isPresent() ? List.of(WriteKeys.relationshipProperty()) : List.of());
    }

    /** All the keys of its {@code write} mode. */
    default List<Key<?>> writeKeys() {
        return Key.join(keys(), writeOnlyKeys());
    }

    /** How many properties a node gets under this configuration: none unless it is for writing. */
    default int propertyCount(Config config) {
        return (int) outputs().stream()
                .filter(output -> output.property(config).isPresent())
                .count();
    }
}
