package org.directedhierarchy.benchmark.ranking;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.directedhierarchy.benchmark.measure.Processes;
import org.directedhierarchy.benchmark.measure.Python;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.networks.PublicNetworks;
import org.directedhierarchy.ranking.internal.Ranking;
import org.directedhierarchy.ranking.internal.RankingAnalysis;

/** How well ratings foretell unseen games beside Bradley and Terry's model, and how often an interval holds the true place. */
public final class RankingBenchmark {
    private static final int FOLDS = 5;
    private static final int LEAGUES = 50;

    private RankingBenchmark() {}

    public static void run(PublicNetworks networks, Python peers) {
        forecasts(networks, peers);
        intervals();
    }

    /** The contests are in the folder {@code events}, beside the networks. */
    private static void forecasts(PublicNetworks networks, Python peers) {
        Table table =
                Table.start("Log loss on unseen games", "Contests", "Unseen", "Ours", "Bradley-Terry", "Difference");
        Map<String, String> lastYear = Map.of("tennis", "2024", "football", "2023");
        for (String name : List.of("dogs", "hyenas", "chess", "tennis", "football")) {
            Path file = networks.folder().resolveSibling("events").resolve(name + ".csv");
            if (!Files.exists(file)) {
                System.err.println("Left out, because there is no " + file + ".");
                continue;
            }
            League league = League.read(file);
            int[] folds = new SplittableRandom(1)
                    .ints(league.games().size(), 0, FOLDS)
                    .toArray();
            List<IntPredicate> fifths = IntStream.range(0, FOLDS)
                    .<IntPredicate>mapToObj(fold -> game -> folds[game] == fold)
                    .toList();
            compare(table, name, "Each fifth in turn", league, fifths, peers);
            String year = lastYear.get(name);
            if (year != null) {
                compare(
                        table,
                        name,
                        year,
                        league,
                        List.of(game -> league.games().get(game).date().startsWith(year)),
                        peers);
            }
        }
    }

    private static void intervals() {
        Table table = Table.start(
                "True places inside the 95% intervals",
                "Players", "Games each", "Opponents", "Inside", "Of the best tenth", "Mean width");
        for (int[] size : new int[][] {{20, 38}, {200, 5}, {200, 20}, {200, 100}}) {
            coverage(table, size[0], size[1], "Any", size[0], false);
        }
        coverage(table, 200, 20, "Any, with uneven numbers of games", 200, true);
        for (int games : new int[] {20, 100}) {
            coverage(table, 200, games, "Within 50 places", 50, false);
            coverage(table, 200, games, "Within 20 places", 20, false);
        }
    }

    private static void compare(
            Table table, String name, String what, League league, List<IntPredicate> splits, Python peers) {
        double ours = 0;
        double theirs = 0;
        long count = 0;
        for (IntPredicate hidden : splits) {
            League seen = league.only(hidden.negate());
            League unseen = league.only(hidden);
            Ranking ranking = seen.rank(RankingAnalysis.INSTANCE);
            ours += unseen.games().stream()
                    .mapToDouble(game -> loss(ranking, game))
                    .sum();
            theirs += unseen.games().size()
                    * Processes.figure(
                            Processes.output(peers.command(
                                    "bradley_terry.py",
                                    String.valueOf(league.playerCount()),
                                    seen.write().toString(),
                                    unseen.write().toString())),
                            "logLoss");
            count += unseen.games().size();
        }
        table.row(
                "`" + name + "`",
                what,
                Table.decimal(ours / count, 3),
                Table.decimal(theirs / count, 3),
                Table.decimal((ours - theirs) / count, 3));
    }

    /** A newcomer has the mean rating, for both sides of the comparison. */
    private static double loss(Ranking ranking, League.Game game) {
        double odds = 2 * ranking.heldOut().beta() * (ranking.rating(game.winner()) - ranking.rating(game.loser()));
        return Math.log1p(Math.exp(-odds)) + (game.drawn() ? odds / 2 : 0);
    }

    private static void coverage(Table table, int players, int gamesEach, String opponents, int reach, boolean uneven) {
        double inside = 0;
        double bestInside = 0;
        double width = 0;
        for (int seed = 0; seed < LEAGUES; seed++) {
            Ranking ranking = League.simulated(players, players * gamesEach / 2, reach, uneven, seed)
                    .rank(RankingAnalysis.TABLE);
            for (int player = 0; player < players; player++) {
                int holds = ranking.placeLow(player) <= player + 1 && player + 1 <= ranking.placeHigh(player) ? 1 : 0;
                inside += holds;
                bestInside += player < players / 10 ? holds : 0;
                width += ranking.placeHigh(player) - ranking.placeLow(player) + 1;
            }
        }
        int all = LEAGUES * players;
        table.row(
                String.valueOf(players),
                String.valueOf(gamesEach),
                opponents,
                Table.percent(inside / all),
                Table.percent(10 * bestInside / all),
                Table.decimal(width / all, 0));
    }
}
