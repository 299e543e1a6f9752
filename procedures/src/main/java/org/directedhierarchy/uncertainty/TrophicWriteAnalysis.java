package org.directedhierarchy.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.EdgeOutput;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.Values;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.trophic.TrophicAnalysis;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.uncertainty.internal.IntervalDraws;

/** {@link TrophicAnalysis} as it is written and scheduled: with standard errors too, if a property is named for them. */
public final class TrophicWriteAnalysis implements WritableAnalysis<TrophicWriteAnalysis.Result> {
    public static final TrophicWriteAnalysis INSTANCE = new TrophicWriteAnalysis();

    private static final TrophicAnalysis LEVELS = TrophicAnalysis.INSTANCE;
    private static final Output<Result> ERRORS =
            new Output<>(WriteKeys.optionalProperty("errorProperty"), Result::standardErrors);

    /** The standard errors are all null unless they are to be written. */
    public record Result(TrophicLevels levels, Values standardErrors) {}

    private TrophicWriteAnalysis() {}

    @Override
    public String name() {
        return LEVELS.name();
    }

    @Override
    public List<Key<?>> keys() {
        return LEVELS.keys();
    }

    @Override
    public List<Key<?>> writeOnlyKeys() {
        return Key.join(WritableAnalysis.super.writeOnlyKeys(), List.of(IntervalDraws.SAMPLES, SolverKeys.RANDOM_SEED));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return ERRORS.property(config).isEmpty()
                ? LEVELS.bytes(size, config)
                : ErrorEstimator.bytes(size, /* withIntervals= */ false, UncertaintyAnalysis.options(config));
    }

    @Override
    public Outcome<Result> compute(Network network, Call call) {
        Outcome<TrophicLevels> levels = LEVELS.compute(network, call);
        if (ERRORS.property(call.config()).isEmpty()) {
            return new Outcome<>(new Result(levels.result(), node -> null), levels.convergence(), levels.warnings());
        }
        ErrorEstimator errors = ErrorEstimator.run(
                Components.weak(network.graph(), call.work()),
                levels.result().levels(),
                /* withIntervals= */ false,
                UncertaintyAnalysis.options(call.config()),
                call.work());
        return new Outcome<>(
                new Result(levels.result(), errors::standardError),
                levels.convergence().and(errors.convergence()),
                levels.warnings().and(errors.warnings()));
    }

    @Override
    public List<Output<Result>> outputs() {
        Stream<Output<Result>> levels = LEVELS.outputs().stream()
                .map(output -> new Output<>(output.key(), output.values().compose(Result::levels)));
        return Stream.concat(levels, Stream.of(ERRORS)).toList();
    }

    @Override
    public Optional<EdgeOutput<Result>> edgeOutput() {
        return LEVELS.edgeOutput()
                .map(output ->
                        new EdgeOutput<>(run -> output.values().apply(run.map(Result::levels)), output.onEveryEdge()));
    }

    @Override
    public TrophicAnalysis.Stats stats(Run<Result> run) {
        return LEVELS.stats(run.map(Result::levels));
    }
}
