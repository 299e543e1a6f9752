package org.directedhierarchy.generate;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.model.ModelKeys;

/** The keys of the {@code generate} procedures. */
@API(status = INTERNAL)
public final class GeneratorKeys {
    private static final int MOST_NODES = 500_000_000;

    public static final Key<String> LABEL = Key.of("label", Types.name()).required();

    public static final Key<String> RELATIONSHIP_TYPE =
            Key.of("relationshipType", Types.name()).orElse("LINKS_TO");

    public static final Key<Double> GAMMA = ModelKeys.GAMMA.orElse(ModelKeys.PUBLISHED_GAMMA);

    private static final Key<Integer> CLUSTER_COUNT =
            Key.of("clusterCount", Types.integer(2, 1_000_000)).orElse(5);
    private static final Key<Integer> CLUSTER_SIZE =
            Key.of("clusterSize", Types.integer(1, MOST_NODES)).orElse(100);
    private static final Key<Double> NOISE = number("noise", 1_000_000).orElse(0.2);

    private static final Key<PlantedStructure> STRUCTURE =
            Key.of("structure", Types.choice(PlantedStructure.class)).orElse(PlantedStructure.LINEAR);
    private static final Key<Integer> NODE_COUNT =
            Key.of("nodeCount", Types.integer(2, MOST_NODES)).orElse(1_000);
    private static final Key<Double> AVERAGE_DEGREE =
            number("averageDegree", 1_000_000).orElse(10.0);
    private static final Key<Double> STRAY_SHARE = number("strayShare", 1).orElse(0.1);
    private static final Key<Double> RECIPROCITY = number("reciprocity", 1_000).orElse(0.0);
    private static final Key<Boolean> HUBS = Key.of("hubs", Types.flag()).orElse(false);
    private static final Key<Double> DEGREE_SPREAD =
            number("degreeSpread", (int) PlantedOptions.MOST_DEGREE_SPREAD).orElse(0.0);

    private static final List<Key<?>> EDGES = List.of(RELATIONSHIP_TYPE, SolverKeys.RANDOM_SEED);

    public static final List<Key<?>> NOISY_GROUPS =
            Key.join(List.of(LABEL, CLUSTER_COUNT, CLUSTER_SIZE, GAMMA, NOISE), EDGES);

    public static final List<Key<?>> PLANTED = Key.join(
            List.of(LABEL, STRUCTURE, NODE_COUNT, AVERAGE_DEGREE, CLUSTER_COUNT),
            List.of(STRAY_SHARE, RECIPROCITY, HUBS, DEGREE_SPREAD),
            EDGES);

    public static final List<Key<?>> FROM_POSITIONS = Key.join(
            List.of(SubgraphKeys.NODE_LABELS.required(), SubgraphKeys.WEIGHT_PROPERTY, GAMMA),
            ModelKeys.STORED_POSITIONS,
            EDGES);

    private GeneratorKeys() {}

    public static NoisyGroups.Options noisyGroups(Config config) {
        return new NoisyGroups.Options(
                config.get(CLUSTER_COUNT),
                config.get(CLUSTER_SIZE),
                config.get(NOISE),
                config.get(SolverKeys.RANDOM_SEED));
    }

    public static PlantedOptions planted(Config config) {
        return new PlantedOptions(
                config.get(STRUCTURE),
                config.get(NODE_COUNT),
                config.get(AVERAGE_DEGREE),
                config.get(CLUSTER_COUNT),
                config.get(STRAY_SHARE),
                config.get(RECIPROCITY),
                config.get(HUBS),
                config.get(SolverKeys.RANDOM_SEED),
                config.get(DEGREE_SPREAD));
    }

    private static Key<Double> number(String name, int largest) {
        String description = "a number from 0 to " + Amounts.count(largest);
        return Key.of(name, Types.number(description, value -> value >= 0 && value <= largest));
    }
}
