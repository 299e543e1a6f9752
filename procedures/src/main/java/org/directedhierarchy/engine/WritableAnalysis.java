package org.directedhierarchy.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.work.InputException;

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
        List<Output<R>> heights = outputs().stream()
                .filter(output -> Set.of(
                                Output.Meaning.LEVEL, Output.Meaning.SCORE, Output.Meaning.RANK, Output.Meaning.PLACE)
                        .contains(output.meaning()))
                .toList();
        Key<Optional<String>> change = WriteKeys.CHANGE_PROPERTY.checkedBy(config -> {
            if (config.get(WriteKeys.CHANGE_PROPERTY).isPresent()
                    && !(config.get(WriteKeys.TRACK_CHANGES)
                            && heights.stream()
                                    .anyMatch(output -> output.property(config).isPresent()))) {
                throw new InputException(
                        "`changeProperty` needs `trackChanges`, and a level, rating or rank that is written.");
            }
        });
        return Key.join(
                WriteKeys.keys(
                        Stream.concat(
                                        outputs().stream().map(Output::key),
                                        Stream.of(change).limit(heights.size()))
                                .toList(),
                        resultsKept()),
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
                        .count()
                + (config.find(WriteKeys.CHANGE_PROPERTY).flatMap(name -> name).isPresent() ? 1 : 0);
    }
}
