package org.directedhierarchy.benchmark.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.benchmark.measure.Processes;
import org.directedhierarchy.benchmark.measure.Python;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.ranking.League;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.ranking.internal.RankingAnalysis;

/** What ranking two million games costs, beside plain levels and beside a Bradley-Terry peer. */
public final class GamesBenchmark {
    private static final int PLAYERS = 200_000;
    private static final int GAMES = 2_000_000;
    private static final int TURNS = 3;

    private GamesBenchmark() {}

    public static void run(Inputs inputs, Python peers) {
        League league = League.simulated(PLAYERS, GAMES, PLAYERS, /* uneven= */ true, 1);
        Digraph graph = league.graph();
        List<String> peer = peers.command(
                "bradley_terry.py", String.valueOf(PLAYERS), league.write().toString());
        String stream = "CALL hierarchy.ranking.stream(" + Store.selecting("Player") + ") YIELD ";
        // The importer takes each ordered pair once. Fewer than one game in a thousand is a repeat.
        try (Store store = Store.imported(inputs, "games", "Player", graph::unweighted)) {
            Map<String, DoubleSupplier> jobs = new LinkedHashMap<>();
            jobs.put("`trophic.stats`", timed(() -> store.call("trophic.stats", "Player")));
            jobs.put("`ranking.stream` without errors", timed(() -> store.row(stream + "place RETURN max(place)")));
            jobs.put("`ranking.stats`", timed(() -> store.call("ranking.stats", "Player")));
            jobs.put("Ratings in memory", timed(() -> Engine.run(RankingAnalysis.PLACES, graph, Map.of())));
            jobs.put("The same with five folds", timed(() -> Engine.run(RankingAnalysis.INSTANCE, graph, Map.of())));
            jobs.values().forEach(warming -> Timing.median(1, warming));
            jobs.put("scikit-learn's fit in memory", () -> 1_000 * Processes.figure(Processes.output(peer), "seconds"));
            Map<String, Double> medians = inTurn(jobs);
            medians.put(
                    "`ranking.stream` with intervals, once",
                    Timing.millis(() -> store.row(stream + "placeHigh RETURN max(placeHigh)")));
            Table table = Table.start("2M games among 200,000 players", "Work", "Time", "In `trophic.stats`");
            double unit = medians.values().iterator().next();
            medians.forEach((work, millis) -> table.row(work, Table.millis(millis), Table.ratio(millis / unit)));
        }
        homeTerm(inputs, league);
    }

    /** The winner is at home in three games of five, and one game in seven is made a draw. */
    static void homeTerm(Inputs inputs, League league) {
        Stream<String> rows = IntStream.range(0, league.games().size()).mapToObj(index -> {
            League.Game game = league.games().get(index);
            int goals = index % 7 == 0 ? 0 : 1;
            return index % 5 < 3
                    ? game.winner() + "," + game.loser() + "," + goals + ",0"
                    : game.loser() + "," + game.winner() + ",0," + goals;
        });
        try (Store store = Store.imported(
                inputs,
                "scores",
                "Team",
                league.playerCount(),
                () -> League.write(":START_ID,:END_ID,scored:int,conceded:int", rows))) {
            String stats = "CALL hierarchy.ranking.stats({scoreProperties: ['scored', 'conceded'], homeAdvantage: %s})";
            Table table = Table.start("The same games with scores", "Call", "Time", "Plain `ranking.stats`", "Ratio");
            store.compare(table, "With `homeAdvantage`", TURNS, stats.formatted(true), stats.formatted(false));
            store.compare(
                    table,
                    "`ranking.explain`",
                    TURNS,
                    Store.explaining("ranking", "Team", ", scoreProperties: ['scored', 'conceded']"),
                    stats.formatted(false));
        }
    }

    private static DoubleSupplier timed(Runnable job) {
        return () -> Timing.millis(job);
    }

    private static Map<String, Double> inTurn(Map<String, DoubleSupplier> jobs) {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int turn = 0; turn < TURNS; turn++) {
            jobs.forEach((name, job) ->
                    times.computeIfAbsent(name, first -> new ArrayList<>()).add(job.getAsDouble()));
        }
        Map<String, Double> medians = new LinkedHashMap<>();
        times.forEach(
                (name, all) -> medians.put(name, all.stream().sorted().toList().get(TURNS / 2)));
        return medians;
    }
}
