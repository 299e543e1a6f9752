package org.directedhierarchy.engine.config;

import java.util.List;
import org.directedhierarchy.linalg.SolverOptions;

/** The keys that govern how a result is computed. */
public final class SolverKeys {
    public static final Key<Integer> CONCURRENCY = Key.of("concurrency", Types.integer(1, 1_024))
            .orElse(Math.min(4, Runtime.getRuntime().availableProcessors()));
    public static final Key<Double> TOLERANCE = Key.of(
                    "tolerance", Types.number("a number above 0 and below 1", value -> value > 0 && value < 1))
            .orElse(SolverOptions.DEFAULT.tolerance());
    public static final Key<Integer> MAX_ITERATIONS =
            Key.of("maxIterations", Types.integer(1, Integer.MAX_VALUE)).orElse(SolverOptions.DEFAULT.maxIterations());
    public static final Key<Boolean> ALLOW_UNCONVERGED =
            Key.of("allowUnconverged", Types.flag()).orElse(false);
    public static final Key<Long> RANDOM_SEED =
            Key.of("randomSeed", Types.seed()).orElse(0L);

    /** For every procedure that runs an iterative solver. */
    public static final List<Key<?>> ITERATIVE = List.of(CONCURRENCY, TOLERANCE, MAX_ITERATIONS, ALLOW_UNCONVERGED);

    private SolverKeys() {}

    public static SolverOptions options(Config config) {
        return new SolverOptions(config.get(TOLERANCE), config.get(MAX_ITERATIONS));
    }
}
