package org.directedhierarchy.ranking.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.StatsRow;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.engine.config.ValueType;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.ranking.internal.RankingOptions.Part;
import org.directedhierarchy.selection.internal.FlagKeys;
import org.directedhierarchy.selection.internal.ScoreKeys;
import org.directedhierarchy.uncertainty.internal.IntervalDraws;
import org.jspecify.annotations.Nullable;

/** Ranking from contests: its keys, memory, properties and columns. */
public final class RankingAnalysis implements WritableAnalysis<Ranking> {
    /** With β and the held-out scores, and with standard errors if a write needs them. */
    public static final RankingAnalysis INSTANCE = new RankingAnalysis(Set.of(Part.HELD_OUT));

    /** With errors and intervals instead, and so without a {@code stats} row. */
    public static final RankingAnalysis TABLE = new RankingAnalysis(Set.of(Part.INTERVALS));

    /** With neither. */
    public static final RankingAnalysis PLACES = new RankingAnalysis(Set.of());

    /** With both. */
    public static final RankingAnalysis WHOLE = new RankingAnalysis(Set.of(Part.HELD_OUT, Part.INTERVALS));

    public static final Key<OptionalDouble> SHRINKAGE =
            Key.of("shrinkage", new NumberOrAuto()).orElse(OptionalDouble.empty());

    /** Of {@code predict}. */
    public static final Key<Boolean> NEUTRAL_GROUND =
            Key.of("neutral", Types.flag()).orElse(false);

    /** Every relationship is a game. */
    private static final Key<Aggregation> AGGREGATION = SubgraphKeys.AGGREGATION.orElseGet(
            config -> Optional.of(SubgraphKeys.readsWeights(config) ? Aggregation.SUM : Aggregation.COUNT));

    private static final Output<Ranking> ERRORS = new Output<>(
            WriteKeys.optionalProperty("errorProperty"),
            ranking -> player -> ranking.hasErrors() ? ranking.standardError(player) : null);

    private final Set<Part> parts;

    private RankingAnalysis(Set<Part> parts) {
        this.parts = parts;
    }

    @Override
    public String name() {
        return "ranking";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(
                SubgraphKeys.EVERY_COMPONENT.stream()
                        .<Key<?>>map(key -> key.equals(SubgraphKeys.AGGREGATION) ? AGGREGATION : key)
                        .toList(),
                SolverKeys.ITERATIVE,
                List.of(
                        SHRINKAGE,
                        FlagKeys.DRAW,
                        ScoreKeys.SCORES,
                        ScoreKeys.HOME,
                        ScoreKeys.NEUTRAL,
                        IntervalDraws.CONFIDENCE,
                        IntervalDraws.SAMPLES,
                        SolverKeys.RANDOM_SEED));
    }

    /** One estimate covers every mode. Reading the draws takes less than the solves do. */
    @Override
    public long bytes(NetworkSize size, Config config) {
        return Games.bytes(size.nodes(), size.edges(), hasDraws(config))
                + (config.get(ScoreKeys.HOME)
                        ? Venues.BYTES_PER_EDGE * size.edges() + HomeAdvantage.BYTES_PER_PLAYER * size.nodes()
                        : 0)
                + Ranking.bytes(size.nodes(), size.edges(), draws(config));
    }

    @Override
    public Outcome<Ranking> compute(Network network, Call call) {
        Config config = call.config();
        Games games = hasDraws(config)
                ? Games.of(
                        network.graph(),
                        FlagKeys.marked(FlagKeys.DRAW, network),
                        config.get(ScoreKeys.HOME)
                                ? Venues.of(network, config.get(SubgraphKeys.ORIENTATION), call.work())
                                : null,
                        call.work())
                : Games.withoutDraws(network.graph(), call.work());
        Set<Part> wanted = new HashSet<>(parts);
        if (ERRORS.property(config).isPresent()
                || config.find(WriteKeys.TRACK_CHANGES).orElse(false)) {
            wanted.add(Part.ERRORS);
        }
        RankingOptions options = new RankingOptions(
                config.get(SHRINKAGE),
                wanted,
                draws(config),
                config.get(SolverKeys.RANDOM_SEED),
                SolverKeys.options(config));
        Ranking ranking = Ranking.of(games, options, call.work());
        return new Outcome<>(ranking, ranking.convergence(), ranking.warnings());
    }

    @Override
    public List<Output<Ranking>> outputs() {
        return List.of(
                new Output<>(WriteKeys.writeProperty("rating"), ranking -> ranking::rating),
                new Output<>(WriteKeys.property("placeProperty", "place"), ranking -> ranking::place),
                ERRORS);
    }

    @Override
    public Stats stats(Run<Ranking> run) {
        return new Stats(run);
    }

    private static boolean hasDraws(Config config) {
        return config.find(FlagKeys.DRAW).isPresent() || config.isGiven(ScoreKeys.SCORES);
    }

    private static IntervalDraws draws(Config config) {
        return new IntervalDraws(config.get(IntervalDraws.CONFIDENCE), config.get(IntervalDraws.SAMPLES));
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final double shrinkage;
        public final double beta;
        public final double gameCount;
        public final long componentCount;
        public final @Nullable Double accuracy;
        public final double logLoss;
        public final @Nullable Double steepness;
        public final @Nullable Double steepnessLow;
        public final @Nullable Double steepnessHigh;
        public final @Nullable Double homeAdvantage;
        public final @Nullable Double homeAdvantageError;

        public Stats(Run<Ranking> run) {
            super(run);
            Optional<Ranking> ranking = run.found();
            shrinkage = ranking.map(Ranking::shrinkage).orElse(0.0);
            beta = ranking.map(found -> found.heldOut().beta()).orElse(0.0);
            gameCount = ranking.map(found -> found.games().count()).orElse(0.0);
            componentCount = ranking.map(Ranking::componentCount).orElse(0);
            accuracy = ranking.map(found -> found.heldOut().accuracy()).orElse(null);
            logLoss = ranking.map(found -> found.heldOut().logLoss()).orElse(0.0);
            Optional<Steepness> share = ranking.flatMap(Ranking::steepness);
            steepness = share.map(Steepness::value).orElse(null);
            steepnessLow = share.map(Steepness::low).orElse(null);
            steepnessHigh = share.map(Steepness::high).orElse(null);
            homeAdvantage =
                    ranking.flatMap(Ranking::home).map(HomeAdvantage::value).orElse(null);
            homeAdvantageError =
                    ranking.flatMap(Ranking::home).map(HomeAdvantage::error).orElse(null);
        }
    }

    /** Nothing stands for AUTO. */
    private static final class NumberOrAuto implements ValueType<OptionalDouble> {
        private static final String AUTO = "AUTO";

        // Far outside these, the solver's limit on the span of weights would be blamed on the games.
        private static final ValueType<Double> NUMBER = Types.number(
                "'AUTO', or a number above 0 (from 1e-15 to 1e15)", value -> value >= 1e-15 && value <= 1e15);

        @Override
        public String description() {
            return NUMBER.description();
        }

        @Override
        public Optional<OptionalDouble> read(Object value) {
            return value instanceof String text && text.equalsIgnoreCase(AUTO)
                    ? Optional.of(OptionalDouble.empty())
                    : NUMBER.read(value).map(OptionalDouble::of);
        }

        @Override
        public Object echo(OptionalDouble value) {
            return value.isPresent() ? (Object) value.getAsDouble() : AUTO;
        }
    }
}
