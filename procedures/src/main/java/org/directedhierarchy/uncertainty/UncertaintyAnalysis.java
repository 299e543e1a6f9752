package org.directedhierarchy.uncertainty;

import java.util.List;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.trophic.TrophicAnalysis;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.uncertainty.internal.IntervalDraws;

/** Trophic levels with their standard errors and intervals of ranks: their keys, memory and columns. */
public final class UncertaintyAnalysis implements Analysis<LevelUncertainty> {
    public static final UncertaintyAnalysis INSTANCE = new UncertaintyAnalysis();

    private UncertaintyAnalysis() {}

    @Override
    public String name() {
        return "trophic.uncertainty";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(
                TrophicAnalysis.INSTANCE.keys(),
                List.of(IntervalDraws.CONFIDENCE, IntervalDraws.SAMPLES, SolverKeys.RANDOM_SEED));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return LevelUncertainty.bytes(size, options(config));
    }

    @Override
    public Outcome<LevelUncertainty> compute(Network network, Call call) {
        Outcome<TrophicLevels> levels = TrophicAnalysis.INSTANCE.compute(network, call);
        LevelUncertainty result =
                LevelUncertainty.of(network.graph(), levels.result(), options(call.config()), call.work());
        return new Outcome<>(result, result.convergence(), levels.warnings().and(result.diagnostics()));
    }

    /** The row of {@code trophic.stats}. */
    @Override
    public TrophicAnalysis.Stats stats(Run<LevelUncertainty> run) {
        return new TrophicAnalysis.Stats(run.map(LevelUncertainty::levels));
    }

    static UncertaintyOptions options(Config config) {
        return new UncertaintyOptions(
                config.find(IntervalDraws.CONFIDENCE).orElse(UncertaintyOptions.DEFAULT.confidence()),
                config.get(IntervalDraws.SAMPLES),
                config.get(SolverKeys.RANDOM_SEED),
                config.get(SubgraphKeys.AGGREGATION) == Aggregation.COUNT,
                config.get(SolverKeys.MAX_ITERATIONS));
    }
}
