package org.directedhierarchy.engine.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.work.InputException;

/** The keys of the {@code write} procedures. */
public final class WriteKeys {
    private static final String LEVEL = "trophicLevel";
    private static final String PHASE = "phaseAngle";

    public static final Key<Optional<String>> WRITE_LEVEL = writeProperty(LEVEL);
    public static final Key<Optional<String>> WRITE_PHASE = writeProperty(PHASE);
    public static final Key<Optional<String>> LEVEL_PROPERTY = property("levelProperty", LEVEL);
    public static final Key<Optional<String>> PHASE_PROPERTY = property("phaseProperty", PHASE);
    public static final Key<Optional<String>> CLUSTER_PROPERTY = optionalProperty("clusterProperty");
    public static final Key<Optional<String>> RELATIONSHIP_PROPERTY =
            written("relationshipProperty", PropertyUse.WRITES_RELATIONSHIPS);
    public static final Key<String> RESULT_NAME =
            Key.of("resultName", Types.name()).orElseGet(WriteKeys::defaultName);
    public static final Key<Integer> KEEP_RESULTS = Key.of("keepResults", Types.integer(0, Integer.MAX_VALUE));

    public static final Key<Boolean> TRACK_CHANGES =
            Key.of("trackChanges", Types.flag()).orElse(false);

    public static final Key<Optional<String>> CHANGE_PROPERTY = optionalProperty("changeProperty");
    public static final Key<Boolean> KEEP_LOOPS =
            Key.of("keepLoops", Types.flag()).orElse(false);

    private WriteKeys() {}

    /** Whether the next run needs this one's result node. */
    public static boolean needsResult(Config config) {
        return config.get(TRACK_CHANGES) || config.find(KEEP_LOOPS).orElse(false);
    }

    public static Key<Optional<String>> writeProperty(String defaultName) {
        return property("writeProperty", defaultName);
    }

    /** The keys that name the given properties, and those of the result node. */
    public static List<Key<?>> keys(List<Key<Optional<String>>> properties, int resultsKeptByDefault) {
        Key<Integer> keepResults = KEEP_RESULTS
                .orElseGet(config -> Optional.of(Math.max(resultsKeptByDefault, needsResult(config) ? 1 : 0)))
                .checkedBy(WriteKeys::checkNamed)
                .checkedBy(config -> checkDistinct(config, properties));
        return Key.join(properties, List.of(RESULT_NAME, TRACK_CHANGES, keepResults));
    }

    /** A procedure's argument with this {@code resultName}, unless it already has one. */
    public static Map<String, Object> withDefaultName(Map<String, Object> argument, String name) {
        Map<String, Object> named = new HashMap<>(argument);
        if (argument.entrySet().stream()
                .noneMatch(entry -> entry.getValue() != null && entry.getKey().equalsIgnoreCase(RESULT_NAME.name()))) {
            named.put(RESULT_NAME.name(), name);
        }
        return named;
    }

    /** A key that names a property, which is written unless the key is false. */
    public static Key<Optional<String>> property(String key, String defaultName) {
        return optionalProperty(key).orElse(Optional.of(defaultName));
    }

    /** A key that names a property, which is written only if the key is given. */
    public static Key<Optional<String>> optionalProperty(String key) {
        return written(key, PropertyUse.WRITES_NODES);
    }

    private static Key<Optional<String>> written(String key, PropertyUse use) {
        return Key.of(key, Types.nameOrFalse()).naming(use, Optional::stream).orElse(Optional.empty());
    }

    private static Optional<String> defaultName(Config config) {
        String labels = String.join("|", config.find(SubgraphKeys.NODE_LABELS).orElse(List.of()));
        return config.find(SourceKeys.PATTERN)
                .or(() -> config.find(SourceKeys.STATE_PROPERTY).map(state -> labels))
                .or(() -> config.find(SubgraphKeys.RELATIONSHIP_TYPES)
                        .map(types -> labels + "/" + String.join("|", types)))
                .map(name -> name
                        + SourceKeys.mergedBy(config)
                                .map(property -> " by " + property)
                                .orElse(""));
    }

    private static void checkNamed(Config config) {
        String source = config.isGiven(SourceKeys.NETWORK) ? "`network`" : "`relationships`";
        if (needsResult(config) && config.find(RESULT_NAME).isEmpty()) {
            throw new InputException("`resultName` is required with " + source + " and "
                    + (config.get(TRACK_CHANGES) ? "`trackChanges`" : "`keepLoops`") + ", since there are"
                    + " no labels and types to name the result after, by which the next run would find it.");
        }
        if (config.get(KEEP_RESULTS) > 0 && config.find(RESULT_NAME).isEmpty()) {
            throw new InputException("`resultName` is required with " + source + ", since there are no labels and"
                    + " types to name the result after. Give a name, or set `keepResults` to 0 to store no result.");
        }
    }

    private static void checkDistinct(Config config, List<Key<Optional<String>>> properties) {
        Map<String, String> keyOfProperty = new HashMap<>();
        for (Key<Optional<String>> key : properties) {
            config.get(key).ifPresent(property -> {
                String other = keyOfProperty.put(property, key.name());
                if (other != null) {
                    throw new InputException(Show.name(other) + " and " + Show.name(key.name()) + " are both "
                            + Show.value(property) + ". Give each its own name, or set one to false.");
                }
            });
        }
    }

    /** The key for a property on relationships. */
    public static Key<Optional<String>> relationshipProperty() {
        return RELATIONSHIP_PROPERTY;
    }
}
