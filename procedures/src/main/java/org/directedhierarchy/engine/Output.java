package org.directedhierarchy.engine;

import java.util.Optional;
import java.util.function.Function;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.WriteKeys;

/**
 * A node property that an analysis can write: the key that names it, and its values in a result.
 *
 * @param meaning tells {@code trackChanges} how to compare the values with those that they replace
 * @param <R> the result
 */
public record Output<R>(Key<Optional<String>> key, Function<R, Values> values, Meaning meaning) {
    /** What the values are. An analysis has at most one output of each meaning, but for {@link #OTHER}. */
    public enum Meaning {
        /** Fixed only up to a shift in each component, and so shifted to agree with the last run. */
        LEVEL,
        /** On a scale with its own zero, as ratings are, and so written as it is. */
        SCORE,
        /** A place in an order. It is written as it is, and moves only by passing other returning nodes. */
        RANK,
        /** The standard error of the level or score. A riser or a faller has moved by more than twice that. */
        ERROR,
        /** An angle, fixed only up to a turn in each component. */
        PHASE,
        /** A sector of the circle, renumbered as the phases turn. */
        CLUSTER,
        /** The number of a cycle, which is kept from run to run. */
        CYCLE,
        /** A stage of that cycle, fixed only up to a turn. */
        STAGE,
        /** Not compared. */
        OTHER,
        /** A place in a table, from 1 for the best. It is compared only if no score is written. */
        PLACE
    }

    /** With the meaning that its key has throughout the product. A {@code writeProperty} is a score if nothing else. */
    public Output(Key<Optional<String>> key, Function<R, Values> values) {
        this(key, values, usualMeaning(key));
    }

    private static Meaning usualMeaning(Key<Optional<String>> key) {
        return switch (key.name()) {
            case "writeProperty" ->
                key.equals(WriteKeys.WRITE_LEVEL)
                        ? Meaning.LEVEL
                        : key.equals(WriteKeys.WRITE_PHASE) ? Meaning.PHASE : Meaning.SCORE;
            case "levelProperty" -> Meaning.LEVEL;
            case "placeProperty" -> Meaning.PLACE;
            case "errorProperty" -> Meaning.ERROR;
            case "phaseProperty" -> Meaning.PHASE;
            case "clusterProperty" -> Meaning.CLUSTER;
            case "cycleProperty" -> Meaning.CYCLE;
            case "stageProperty" -> Meaning.STAGE;
            default -> Meaning.OTHER;
        };
    }
    /** The property's name, if this configuration writes it. */
    public Optional<String> property(Config config) {
        return config.find(key).flatMap(name -> name);
    }
}
