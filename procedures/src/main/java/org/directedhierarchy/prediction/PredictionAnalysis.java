package org.directedhierarchy.prediction;

import java.util.List;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.trophic.TrophicAnalysis;
import org.directedhierarchy.trophic.TrophicLevels;

/** The direction of unseen edges: its keys, memory and columns. */
public final class PredictionAnalysis implements Analysis<DirectionModel> {
    public static final PredictionAnalysis INSTANCE = new PredictionAnalysis();

    /** The model does not read it. A door does, since only the door knows what stands for a node. */
    public static final Key<List<?>> PAIRS = Key.of("pairs", Types.items("a list of pairs [node, node]"));

    private PredictionAnalysis() {}

    @Override
    public String name() {
        return "trophic.predict";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(TrophicAnalysis.INSTANCE.keys(), List.of(PAIRS, SolverKeys.RANDOM_SEED));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return DirectionModel.bytes(size.nodes(), size.edges(), size.weighted());
    }

    @Override
    public Outcome<DirectionModel> compute(Network network, Call call) {
        Config config = call.config();
        Outcome<TrophicLevels> levels = TrophicAnalysis.INSTANCE.compute(network, call);
        DirectionModel model = DirectionModel.of(
                network.graph(),
                levels.result(),
                config.get(SolverKeys.RANDOM_SEED),
                SolverKeys.options(config),
                call.work());
        return new Outcome<>(model, model.convergence(), levels.warnings().and(model.diagnostics()));
    }
}
