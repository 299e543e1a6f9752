package org.directedhierarchy.magnetic;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.Types;

/** The keys that say how many clusters a cycle has. */
@API(status = INTERNAL)
public final class CycleKeys {
    private static final int MOST_CANDIDATES = 100;

    public static final Key<Double> G =
            Key.of("g", Types.number("0, or a number from 0.000001 to 0.5", MagneticOptions::allows));
    public static final Key<Integer> CLUSTER_COUNT = Key.of(
                    "clusterCount", Types.integer(2, MagneticOptions.MOST_CLUSTERS))
            .orElse(4)
            .replacedBy(G);

    private CycleKeys() {}

    /** The given {@code g}, or one over the cluster count. */
    public static double g(Config config) {
        return config.find(G).orElseGet(() -> 1.0 / config.get(CLUSTER_COUNT));
    }

    /** The cluster counts to try: by default from the fewest allowed up to 6. */
    public static Key<List<Integer>> clusterCounts(int fewest) {
        return Key.of(
                        "clusterCounts",
                        Types.setOf(Types.integer(fewest, MagneticOptions.MOST_CLUSTERS), MOST_CANDIDATES))
                .orElse(IntStream.rangeClosed(fewest, 6).boxed().toList());
    }
}
