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
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.GraphSource;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.message.Vocabulary;
import org.directedhierarchy.ranking.internal.Ranking;
import org.directedhierarchy.ranking.internal.RankingAnalysis;
import org.directedhierarchy.selection.Particulars;
import org.directedhierarchy.selection.internal.FlagKeys;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** Games among players who are numbered from 0. */
public record League(int playerCount, List<Game> games) {
    /** The date is empty where the file has none. */
    public record Game(int loser, int winner, boolean drawn, String date) {}

    /** With columns {@code loser} and {@code winner}, or with home and away teams and their scores. */
    static League read(Path file) {
        Map<String, Integer> players = new HashMap<>();
        ToIntFunction<String> number = name -> players.computeIfAbsent(name, added -> players.size());
        List<Game> games = new ArrayList<>();
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            for (CSVRecord row : rows) {
                boolean scored = row.isMapped("home_score");
                int first = number.applyAsInt(row.get(scored ? "home_team" : "winner"));
                int second = number.applyAsInt(row.get(scored ? "away_team" : "loser"));
                int lead =
                        scored ? Integer.parseInt(row.get("home_score")) - Integer.parseInt(row.get("away_score")) : 1;
                if (first != second) {
                    games.add(new Game(
                            lead < 0 ? first : second,
                            lead < 0 ? second : first,
                            lead == 0,
                            row.isMapped("date") ? row.get("date") : ""));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new League(players.size(), games);
    }

    /**
     * Games by Bradley and Terry's model, among normal skills. Player 0 is the best, and so on down.
     *
     * @param reach how many places away an opponent may be
     * @param uneven whether some players play far more than others
     */
    public static League simulated(int playerCount, int gameCount, int reach, boolean uneven, long seed) {
        return simulated(playerCount, gameCount, reach, uneven, 1, seed);
    }

    /** The same, with the skills' standard deviation. */
    static League simulated(int playerCount, int gameCount, int reach, boolean uneven, double spread, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] weakness = DoubleStream.generate(() -> spread * random.nextGaussian())
                .limit(playerCount)
                .sorted()
                .toArray();
        double[] appetite = DoubleStream.generate(() -> uneven ? Math.exp(random.nextGaussian() - 3) : 1)
                .limit(playerCount)
                .toArray();
        List<Game> games = new ArrayList<>();
        while (games.size() < gameCount) {
            int first = random.nextInt(playerCount);
            int second = first + random.nextInt(-reach, reach + 1);
            if (second >= 0
                    && second < playerCount
                    && second != first
                    && random.nextDouble() < appetite[first]
                    && random.nextDouble() < appetite[second]) {
                boolean firstWins = random.nextDouble() < 1 / (1 + Math.exp(weakness[first] - weakness[second]));
                games.add(new Game(firstWins ? second : first, firstWins ? first : second, false, ""));
            }
        }
        return new League(playerCount, games);
    }

    /** The same players, with the games at some places in the list. */
    League only(IntPredicate place) {
        return new League(
                playerCount,
                IntStream.range(0, games.size())
                        .filter(place)
                        .mapToObj(games::get)
                        .toList());
    }

    public Digraph graph() {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.COUNT);
        games.forEach(game -> builder.add(game.loser, game.winner));
        return builder.build(playerCount, Work.sequential());
    }

    /** In a temporary file, as the peer reads it. */
    public Path write() {
        return write(
                "loser,winner,draw",
                games.stream().map(game -> game.loser + "," + game.winner + (game.drawn ? ",1" : ",0")));
    }

    /** A temporary file. */
    public static Path write(String header, Stream<String> rows) {
        try {
            Path file = Files.createTempFile("games", ".csv");
            file.toFile().deleteOnExit();
            return Files.write(file, Stream.concat(Stream.of(header), rows).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Ranking rank(RankingAnalysis analysis) {
        Digraph draws = only(game -> games.get(game).drawn).graph();
        return rank(analysis, Map.of(FlagKeys.DRAW.name(), "draw"), graph(), Map.of(FlagKeys.DRAW.name(), draws));
    }

    static Ranking rank(RankingAnalysis analysis, Map<String, Object> keys, Digraph all, Map<String, Digraph> parts) {
        Config config = Config.parse(keys, analysis.keys());
        Source source = new WithParts(new GraphSource(all), parts);
        try (Call call = new Call(config, source, Supervisor.none(), Vocabulary.KEYS)) {
            return call.run(analysis).requireConverged().result();
        }
    }

    private record WithParts(GraphSource all, Map<String, Digraph> parts) implements Source {
        @Override
        public Selected read(Config config, Reservation memory, Work work) {
            Selected whole = all.read(config, memory, work);
            return new Selected(
                    whole.graph(), whole.nodeIds(), whole.size(), whole.warnings(), Particulars.NONE.withParts(parts));
        }

        @Override
        public @Nullable Object property(long nodeId, String property) {
            return all.property(nodeId, property);
        }
    }
}
