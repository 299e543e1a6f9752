package org.directedhierarchy.benchmark.ranking;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.directedhierarchy.benchmark.measure.Processes;
import org.directedhierarchy.benchmark.measure.Python;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.PublicNetworks;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.ranking.internal.Chances;
import org.directedhierarchy.ranking.internal.HomeAdvantage;
import org.directedhierarchy.ranking.internal.Ranking;
import org.directedhierarchy.ranking.internal.RankingAnalysis;
import org.directedhierarchy.selection.internal.FlagKeys;
import org.directedhierarchy.selection.internal.ScoreKeys;
import org.directedhierarchy.work.Work;

/** Whether the chances of a win, a draw and a loss come true, and whether the home advantage's error is right. */
public final class HomeBenchmark {
    private static final String LAST_YEAR = "2023";
    private static final double ALLOWED_EXCESS = 0.01;
    private static final int BANDS = 5;
    private static final int LEAGUES = 400;
    private static final double NORMAL_95 = 1.96;
    /** The simulated games follow an ordered logit with this margin for a draw. */
    private static final double MARGIN = 0.55;

    /** The result is 1, 0 or −1 for the home side. */
    private record Match(int home, int away, int result) {}

    private HomeBenchmark() {}

    public static void run(PublicNetworks networks, Python peers) {
        Path file = networks.folder().resolveSibling("events/football.csv");
        if (Files.exists(file)) {
            football(file, peers);
        } else {
            System.err.println("Left out, because there is no " + file + ".");
        }
        Table table = Table.start(
                "The true home advantage within 1.96 errors", "Teams", "Games each", "True", "Mean found", "Inside");
        for (int[] size : new int[][] {{20, 38}, {200, 5}, {200, 20}}) {
            coverage(table, size[0], size[1], 0);
            coverage(table, size[0], size[1], 0.4);
        }
    }

    private static void football(Path file, Python peers) {
        Map<String, Integer> teams = new HashMap<>();
        ToIntFunction<String> number = name -> teams.computeIfAbsent(name, added -> teams.size());
        List<Match> seen = new ArrayList<>();
        List<Match> later = new ArrayList<>();
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            for (CSVRecord row : rows) {
                (row.get("date").startsWith(LAST_YEAR) ? later : seen)
                        .add(new Match(
                                number.applyAsInt(row.get("home_team")),
                                number.applyAsInt(row.get("away_team")),
                                Integer.signum(Integer.parseInt(row.get("home_score"))
                                        - Integer.parseInt(row.get("away_score")))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Ranking with = rank(RankingAnalysis.INSTANCE, teams.size(), seen, true);
        // A newcomer gets no forecast from us, so neither side is scored on their games.
        List<Match> unseen = later.stream()
                .filter(match -> with.chances(match.home, match.away, false).isPresent())
                .toList();
        double theirs = Processes.figure(
                Processes.output(
                        peers.command("ordered_logit.py", String.valueOf(teams.size()), write(seen), write(unseen))),
                "logLoss");
        double ours = logLoss(with, unseen);
        Table.start(
                        "Log loss of win, draw or loss in " + LAST_YEAR,
                        "Games",
                        "No home term",
                        "With it",
                        "Ordered logit")
                .row(
                        unseen.size() + " of " + later.size(),
                        Table.decimal(logLoss(rank(RankingAnalysis.INSTANCE, teams.size(), seen, false), unseen), 3),
                        Table.decimal(ours, 3),
                        Table.decimal(theirs, 3));
        Timing.require(ours <= theirs + ALLOWED_EXCESS, "The ordered logit forecasts clearly better.");
        calibration(with, unseen);
    }

    private static void calibration(Ranking ranking, List<Match> unseen) {
        Table table = Table.start("Calibration", "Result", "Chances from", "Games", "Forecast", "Happened");
        for (int result : new int[] {1, 0, -1}) {
            unseen.stream()
                    .collect(Collectors.groupingBy(
                            match -> (int) (BANDS * chance(ranking, match, result)), TreeMap::new, Collectors.toList()))
                    .forEach((band, matches) -> table.row(
                            List.of("Away win", "Draw", "Home win").get(result + 1),
                            Table.percent((double) band / BANDS),
                            String.valueOf(matches.size()),
                            Table.percent(mean(matches, match -> chance(ranking, match, result))),
                            Table.percent(mean(matches, match -> match.result == result ? 1 : 0))));
        }
    }

    /** Every ordered pair is as likely, so the population's least-squares coefficient is the mean result over them. */
    private static void coverage(Table table, int teams, int gamesEach, double homeOdds) {
        double truths = 0;
        double values = 0;
        double inside = 0;
        for (int seed = 0; seed < LEAGUES; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] skills =
                    DoubleStream.generate(random::nextGaussian).limit(teams).toArray();
            double truth = IntStream.range(0, teams * teams)
                    .filter(pair -> pair / teams != pair % teams)
                    .mapToDouble(pair -> skills[pair / teams] - skills[pair % teams] + homeOdds)
                    .map(lead -> logistic(lead - MARGIN) - logistic(-lead - MARGIN))
                    .average()
                    .orElseThrow();
            List<Match> matches = new ArrayList<>();
            while (matches.size() < teams * gamesEach / 2) {
                int home = random.nextInt(teams);
                int away = (home + 1 + random.nextInt(teams - 1)) % teams;
                double lead = skills[home] - skills[away] + homeOdds;
                double lot = random.nextDouble();
                matches.add(new Match(
                        home,
                        away,
                        (lot < logistic(lead - MARGIN) ? 1 : 0) - (1 - lot < logistic(-lead - MARGIN) ? 1 : 0)));
            }
            HomeAdvantage found =
                    rank(RankingAnalysis.PLACES, teams, matches, true).home().orElseThrow();
            truths += truth;
            values += found.value();
            inside += Math.abs(found.value() - truth) <= NORMAL_95 * found.error() ? 1 : 0;
        }
        table.row(
                String.valueOf(teams),
                String.valueOf(gamesEach),
                Table.decimal(truths / LEAGUES, 3),
                Table.decimal(values / LEAGUES, 3),
                Table.percent(inside / LEAGUES));
    }

    private static Ranking rank(RankingAnalysis analysis, int teams, List<Match> matches, boolean home) {
        Function<IntPredicate, Digraph> graph = results -> {
            DigraphBuilder builder = new DigraphBuilder(Aggregation.COUNT);
            matches.stream()
                    .filter(match -> results.test(match.result))
                    .forEach(match -> builder.add(
                            match.result > 0 ? match.away : match.home, match.result > 0 ? match.home : match.away));
            return builder.build(teams, Work.sequential());
        };
        Digraph draws = graph.apply(result -> result == 0);
        return League.rank(
                analysis,
                Map.of(ScoreKeys.SCORES.name(), List.of("home", "away"), ScoreKeys.HOME.name(), home),
                graph.apply(result -> true),
                Map.of(
                        FlagKeys.DRAW.name(),
                        draws,
                        ScoreKeys.HOME_DRAWS,
                        draws,
                        ScoreKeys.HOME_WINS,
                        graph.apply(result -> result > 0),
                        ScoreKeys.HOME_LOSSES,
                        graph.apply(result -> result < 0)));
    }

    private static double logLoss(Ranking ranking, List<Match> matches) {
        return mean(matches, match -> -Math.log(chance(ranking, match, match.result)));
    }

    private static double chance(Ranking ranking, Match match, int result) {
        Chances chances = ranking.chances(match.home, match.away, false).orElseThrow();
        return List.of(chances.targetWins(), chances.draw(), chances.sourceWins())
                .get(result + 1);
    }

    private static double mean(List<Match> matches, ToDoubleFunction<Match> value) {
        return matches.stream().mapToDouble(value).average().orElseThrow();
    }

    private static double logistic(double odds) {
        return 1 / (1 + Math.exp(-odds));
    }

    private static String write(List<Match> matches) {
        return League.write(
                        "home,away,result",
                        matches.stream().map(match -> match.home + "," + match.away + "," + match.result))
                .toString();
    }
}
