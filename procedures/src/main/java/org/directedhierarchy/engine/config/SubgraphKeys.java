package org.directedhierarchy.engine.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.work.InputException;

/** The keys that choose the subgraph. */
public final class SubgraphKeys {
    /** The name that matches every label or type. */
    public static final String ANY = "*";

    private static final ValueType<List<String>> NAMES = Types.setOf(Types.name(), 1_000);

    public static final Key<List<?>> RELATIONSHIPS =
            Key.of("relationships", Types.items("a list of relationships, or of maps {source, target, weight}"));
    public static final Key<List<String>> NODE_LABELS =
            Key.of("nodeLabels", NAMES).orElseGet(SubgraphKeys::anyIfStored);
    public static final Key<List<String>> RELATIONSHIP_TYPES =
            Key.of("relationshipTypes", NAMES).orElseGet(SubgraphKeys::anyIfStored);
    public static final Key<Orientation> ORIENTATION =
            Key.of("orientation", Types.choice(Orientation.class)).orElse(Orientation.NATURAL);
    public static final Key<String> WEIGHT_PROPERTY =
            Key.property("relationshipWeightProperty", PropertyUse.readsRelationships("weights"));
    public static final Key<Double> DEFAULT_WEIGHT = Key.of(
                    "defaultWeight", Types.number("a finite number, 0 or more", weight -> weight >= 0))
            .checkedBy(SubgraphKeys::checkDefaultWeight);
    public static final Key<Aggregation> AGGREGATION = Key.of("aggregation", Types.choice(Aggregation.class))
            .orElseGet(config -> Optional.of(usualAggregation(config)))
            .checkedBy(SubgraphKeys::checkAggregation);
    public static final Key<ComponentChoice> COMPONENT =
            Key.of("component", Types.choice(ComponentChoice.class)).orElse(ComponentChoice.WEAK);

    private static final Key<ComponentChoice> ONE_COMPONENT = COMPONENT.checkedBy(SubgraphKeys::refuseAll);
    private static final Key<String> NO_WEIGHTS = WEIGHT_PROPERTY.checkedBy(SubgraphKeys::refuseWeights);

    /** For an analysis that can treat each component on its own. */
    public static final List<Key<?>> ANY_COMPONENT = keys(WEIGHT_PROPERTY, COMPONENT);

    /** The same, where that is the default. */
    public static final List<Key<?>> EVERY_COMPONENT = keys(WEIGHT_PROPERTY, COMPONENT.orElse(ComponentChoice.ALL));

    /** For an analysis that needs a connected network. */
    public static final List<Key<?>> CONNECTED = keys(WEIGHT_PROPERTY, ONE_COMPONENT);

    /** For an analysis that needs a connected network without weights. */
    public static final List<Key<?>> CONNECTED_UNWEIGHTED = keys(NO_WEIGHTS, ONE_COMPONENT);

    private SubgraphKeys() {}

    private static List<Key<?>> keys(Key<String> weightProperty, Key<ComponentChoice> component) {
        return Key.join(
                List.of(
                        NODE_LABELS,
                        RELATIONSHIP_TYPES,
                        RELATIONSHIPS,
                        ORIENTATION,
                        weightProperty,
                        DEFAULT_WEIGHT,
                        AGGREGATION,
                        component),
                SelectionKeys.ALL,
                SourceKeys.all());
    }

    /** Whether the analysis takes {@code component: 'ALL'}. */
    public static boolean takesEveryComponent(Config config) {
        return !config.declares(ONE_COMPONENT);
    }

    private static Optional<List<String>> anyIfStored(Config config) {
        return Stream.of(RELATIONSHIPS, SourceKeys.PATTERN, SourceKeys.STATE_PROPERTY, SourceKeys.NETWORK)
                        .anyMatch(config::isGiven)
                ? Optional.empty()
                : Optional.of(List.of(ANY));
    }

    /** Between groups, parallel edges are the rule, and their number is the flow. */
    private static Aggregation usualAggregation(Config config) {
        if (readsWeights(config) || config.isGiven(SelectionKeys.HALF_LIFE)) {
            return Aggregation.SUM;
        }
        return SourceKeys.mergedBy(config).isPresent() && !config.declares(NO_WEIGHTS)
                ? Aggregation.COUNT
                : Aggregation.SINGLE;
    }

    private static void refuseAll(Config config) {
        if (config.get(COMPONENT) == ComponentChoice.ALL) {
            throw new InputException(Diagnostic.of(
                    "needsOneComponent",
                    COMPONENT.term(),
                    " cannot be ALL here, since this analysis needs a connected network. Use WEAK, STRONG or AUTO."));
        }
    }

    /** Whether the relationships bring weights of their own, in a property or in maps. */
    public static boolean readsWeights(Config config) {
        return config.isGiven(WEIGHT_PROPERTY)
                || SourceKeys.entryOfNetwork(config, "weight").isPresent()
                || config.find(RELATIONSHIPS).filter(SubgraphKeys::listsWeights).isPresent();
    }

    /** Whether any map has a weight entry. A null one counts, so that a misspelt property is not passed over. */
    private static boolean listsWeights(List<?> edges) {
        return edges.stream()
                .anyMatch(item -> item instanceof Map<?, ?> map
                        && map.keySet().stream().anyMatch(key -> "weight".equalsIgnoreCase(key.toString())));
    }

    private static void checkDefaultWeight(Config config) {
        if (config.isGiven(DEFAULT_WEIGHT) && !readsWeights(config)) {
            throw new InputException(
                    "`defaultWeight` has no effect without weights. Give `relationshipWeightProperty`, or leave it out.");
        }
    }

    private static void checkAggregation(Config config) {
        Aggregation aggregation = config.get(AGGREGATION);
        boolean decays = config.isGiven(SelectionKeys.HALF_LIFE);
        if (decays && aggregation != Aggregation.SUM && aggregation != Aggregation.COUNT) {
            throw new InputException("`aggregation` is " + aggregation
                    + ", but with `halfLife` parallel relationships add up. Leave `aggregation` out.");
        }
        if (aggregation.readsWeights() != readsWeights(config) && !(decays && aggregation == Aggregation.SUM)) {
            throw new InputException("`aggregation` is " + aggregation
                    + (aggregation.readsWeights()
                            ? ", which needs weights. Give `relationshipWeightProperty`, or use SINGLE or COUNT."
                            : ", which ignores weights. Use SUM, MIN or MAX, or leave out"
                                    + " `relationshipWeightProperty` and the maps' `weight`."));
        }
    }

    private static void refuseWeights(Config config) {
        if (readsWeights(config) || config.get(AGGREGATION) != Aggregation.SINGLE) {
            throw new InputException("This procedure takes no weights, since its models are of unweighted networks."
                    + " Leave out `relationshipWeightProperty`, `aggregation` (such as COUNT), `halfLife` and the maps' `weight`,"
                    + " or pass only the strong links as `relationships`, or use hierarchy.detect, which takes"
                    + " weights.");
        }
    }
}
