package org.directedhierarchy.compare;

import java.util.List;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.model.Likelihood;
import org.directedhierarchy.model.ModelKeys;
import org.jspecify.annotations.Nullable;

/** The published comparison, with every model's likelihood against γ. */
public final class CurvesAnalysis implements Analysis<Curves> {
    public static final CurvesAnalysis INSTANCE = new CurvesAnalysis(null);

    private static final Key<List<Double>> GAMMAS =
            Key.of("gammas", Types.listOf(ModelKeys.DECAY_RATE, 1_000)).orElse(Likelihood.GRID);

    private final @Nullable List<Double> fixedGammas;

    private CurvesAnalysis(@Nullable List<Double> fixedGammas) {
        this.fixedGammas = fixedGammas;
    }

    /** At these values of γ, and so with just the keys of {@code compare}. */
    public static CurvesAnalysis at(List<Double> gammas) {
        return new CurvesAnalysis(List.copyOf(gammas));
    }

    @Override
    public String name() {
        return "compare.curves";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(CompareAnalysis.INSTANCE.keys(), fixedGammas == null ? List.of(GAMMAS) : List.of());
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return CompareAnalysis.INSTANCE.bytes(size, config);
    }

    @Override
    public Outcome<Curves> compute(Network network, Call call) {
        Config config = call.config();
        Curves curves = Curves.of(
                network.graph(),
                CompareAnalysis.options(config),
                fixedGammas == null ? config.get(GAMMAS) : fixedGammas,
                call.work());
        return new Outcome<>(
                curves, curves.comparison().convergence(), curves.comparison().diagnostics());
    }
}
