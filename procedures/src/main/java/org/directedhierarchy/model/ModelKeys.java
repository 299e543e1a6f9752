package org.directedhierarchy.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.PropertyUse;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.engine.config.ValueType;
import org.directedhierarchy.magnetic.CycleKeys;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.work.InputException;

/** The keys that choose a random graph model and its decay rate. */
@API(status = INTERNAL)
public final class ModelKeys {
    /** The γ of the paper's synthetic networks. */
    public static final double PUBLISHED_GAMMA = 5;

    private static final int MOST_DIMENSIONS = 100_000;

    public static final ValueType<Double> DECAY_RATE =
            Types.number("a number from 0 to 1,000,000", gamma -> gamma >= 0 && gamma <= Likelihood.MAX_GAMMA);

    public static final Key<Double> GAMMA = Key.of("gamma", DECAY_RATE);

    public static final Key<GammaFit> GAMMA_FIT =
            Key.of("gammaFit", Types.choice(GammaFit.class)).orElse(GammaFit.MLE);

    public static final Key<Boolean> SCALE_WEIGHTS =
            Key.of("scaleWeights", Types.flag()).orElse(false);

    public static final Key<String> NODE_PROPERTY =
            Key.property("nodeProperty", PropertyUse.readsNodes("positions")).required();

    public static final Key<ModelKind> MODEL =
            Key.of("model", Types.choice(ModelKind.class)).orElse(ModelKind.LINEAR);

    public static final Key<List<Double>> SHIFT = Key.of(
            "shift",
            Types.listOf(
                    Types.number("a number from -1e9 to 1e9", shift -> Math.abs(shift) <= KernelModel.MAX_SHIFT),
                    MOST_DIMENSIONS));

    /** For a model of positions that are stored on the nodes. */
    public static final List<Key<?>> STORED_POSITIONS = List.of(
            NODE_PROPERTY,
            MODEL,
            onlyWith(SHIFT, MODEL, ModelKind.DISTANCE),
            onlyWith(CycleKeys.CLUSTER_COUNT, MODEL, ModelKind.PERIODIC),
            onlyWith(CycleKeys.G, MODEL, ModelKind.PERIODIC));

    /** For scoring a network at a given or a fitted γ. */
    public static final List<Key<?>> SCORING = List.of(GAMMA, GAMMA_FIT.replacedBy(GAMMA), SCALE_WEIGHTS);

    private ModelKeys() {}

    /** The key, for one value of a choice that is listed before it. With any other it has no default, and is refused. */
    public static <T, E extends Enum<E>> Key<T> onlyWith(Key<T> key, Key<E> choice, E value) {
        return key.orElseGet(config -> config.get(choice) == value ? key.defaultIn(config) : Optional.empty())
                .checkedBy(config -> {
                    if (config.isGiven(key) && config.get(choice) != value) {
                        throw new InputException(Show.name(key.name()) + " has no effect when "
                                + Show.name(choice.name()) + " is " + config.get(choice) + ". Leave it out, or set "
                                + Show.name(choice.name()) + " to " + value + ".");
                    }
                });
    }
}
