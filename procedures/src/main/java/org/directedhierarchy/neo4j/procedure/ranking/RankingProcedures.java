package org.directedhierarchy.neo4j.procedure.ranking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.procedure.Written;
import org.directedhierarchy.neo4j.procedure.levels.PredictProcedure;
import org.directedhierarchy.ranking.internal.Chances;
import org.directedhierarchy.ranking.internal.Ranking;
import org.directedhierarchy.ranking.internal.RankingAnalysis;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.ranking.*}. */
public class RankingProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.ranking.stream", mode = Mode.READ)
    @Description(
            "The league table from games that point from loser to winner: the best first, with how sure each place is.")
    public Stream<Standing> rankingStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        // The draws are most of the work, so they are made only for a query that reads them.
        boolean withErrors = Stream.of("standardError", "placeLow", "placeHigh").anyMatch(this::isYielded);
        return stream(
                withErrors ? RankingAnalysis.TABLE : RankingAnalysis.PLACES,
                config,
                rows -> rows.perNode(
                        rows.result().bestFirst(), (node, player) -> Standing.of(node, player, rows.result())));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.ranking.stats", mode = Mode.READ)
    @Description(
            "How far the ratings are pulled towards the mean, and how well they foretell games that they have not seen.")
    public Stream<RankingAnalysis.Stats> rankingStats(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(RankingAnalysis.INSTANCE, config, RankingAnalysis.Stats::new);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.ranking.predict", mode = Mode.READ)
    @Description("For each pair of players, the chances that the second wins, that they draw, and that the first wins.")
    public Stream<Forecast> rankingPredict(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(
                RankingAnalysis.INSTANCE,
                List.of(PredictProcedure.PAIRS, RankingAnalysis.NEUTRAL_GROUND),
                config,
                rows -> PredictProcedure.Pair.all(rows.run())
                        .map(pair -> Forecast.of(
                                pair, rows.result(), rows.run().call().config().get(RankingAnalysis.NEUTRAL_GROUND))));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.ranking.write", mode = Mode.WRITE)
    @Description("Stores each player's rating and place as properties, and yields the statistics.")
    public Stream<Write> rankingWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(RankingAnalysis.INSTANCE, config, Write::new);
    }

    /** A row of {@code predict}. A warning says why it has no chances. */
    public record Forecast(
            Node source,
            Node target,
            @Nullable Double probability,
            double beta,
            @Nullable Double targetWins,
            @Nullable Double draw,
            @Nullable Double sourceWins,
            List<String> warnings) {
        private static Forecast of(PredictProcedure.Pair pair, Ranking ranking, boolean neutral) {
            double beta = ranking.heldOut().beta();
            return (pair.isKnown() ? ranking.chances(pair.from(), pair.to(), neutral) : Optional.<Chances>empty())
                    .map(chances -> new Forecast(
                            pair.source(),
                            pair.target(),
                            ranking.probability(pair.from(), pair.to(), neutral),
                            beta,
                            chances.targetWins(),
                            chances.draw(),
                            chances.sourceWins(),
                            List.of()))
                    .orElseGet(() -> new Forecast(
                            pair.source(),
                            pair.target(),
                            null,
                            beta,
                            null,
                            null,
                            null,
                            List.of(ranking.whyNoChances(pair.from(), pair.to(), "the source", "the target"))));
        }
    }

    /** A row of {@code stream}. */
    public record Standing(
            Node node,
            long place,
            double rating,
            double standardError,
            long placeLow,
            long placeHigh,
            double wins,
            double losses,
            double draws,
            long componentId) {
        private static Standing of(Node node, int player, Ranking ranking) {
            boolean read = ranking.hasErrors();
            return new Standing(
                    node,
                    ranking.place(player),
                    ranking.rating(player),
                    read ? ranking.standardError(player) : Double.NaN,
                    read ? ranking.placeLow(player) : 0,
                    read ? ranking.placeHigh(player) : 0,
                    ranking.games().wins(player),
                    ranking.games().losses(player),
                    ranking.games().draws(player),
                    ranking.componentId(player));
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends RankingAnalysis.Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;
        public final @Nullable Map<String, @Nullable Object> changes;

        Write(Run<Ranking> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
            changes = written.changes();
        }
    }
}
