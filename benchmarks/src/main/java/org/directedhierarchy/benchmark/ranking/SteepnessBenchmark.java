package org.directedhierarchy.benchmark.ranking;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.networks.PublicNetworks;
import org.directedhierarchy.ranking.internal.RankingAnalysis;
import org.directedhierarchy.ranking.internal.Steepness;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** Whether steepness stays put as games are left out, and how often its interval holds the truth. */
public final class SteepnessBenchmark {
    private static final int PLAYERS = 300;
    private static final int LEAGUES = 100;

    private SteepnessBenchmark() {}

    public static void run(PublicNetworks networks) {
        Table real = Table.start("Steepness", "Contests", "All games", "A fifth", "A tenth");
        for (String name : List.of("tennis", "chess", "dogs")) {
            Path file = networks.folder().resolveSibling("events").resolve(name + ".csv");
            if (Files.exists(file)) {
                League league = League.read(file);
                real.row(name, ofPart(league, 1), ofPart(league, 5), ofPart(league, 10));
            }
        }
        Table table = Table.start(
                "Mean steepness, and intervals of 100 that hold the truth",
                "Spread of skill",
                "Opponents within",
                "Truth",
                "3 games each",
                "10",
                "30",
                "100");
        for (double spread : new double[] {0.5, 1, 2}) {
            row(table, spread, PLAYERS);
        }
        row(table, 1, PLAYERS / 10);
    }

    private static String ofPart(League league, int parts) {
        int[] dealt =
                new SplittableRandom(1).ints(league.games().size(), 0, parts).toArray();
        Steepness found = steepness(league.only(game -> dealt[game] == 0));
        return Table.decimal(found.value(), 2) + " (" + Table.decimal(found.low(), 2) + " to "
                + Table.decimal(found.high(), 2) + ")";
    }

    private static void row(Table table, double spread, int reach) {
        // The variance of the expected result, tanh(d / 2), between two players drawn at random.
        NormalDistribution lead = new NormalDistribution(0, spread * Math.sqrt(2));
        double truth = IntStream.range(0, 10_000)
                .mapToDouble(point ->
                        Math.pow(Math.tanh(lead.inverseCumulativeProbability((point + 0.5) / 10_000) / 2), 2))
                .average()
                .orElseThrow();
        List<String> cells =
                new ArrayList<>(List.of(Table.decimal(spread, 1), reach + " places", Table.decimal(truth, 2)));
        for (int games : new int[] {3, 10, 30, 100}) {
            List<Steepness> found = IntStream.range(0, LEAGUES)
                    .mapToObj(seed ->
                            steepness(League.simulated(PLAYERS, PLAYERS * games / 2, reach, false, spread, seed)))
                    .toList();
            cells.add(Table.decimal(
                            found.stream()
                                    .mapToDouble(Steepness::value)
                                    .average()
                                    .orElseThrow(),
                            2) + ", "
                    + found.stream()
                            .filter(one -> one.low() <= truth && truth <= one.high())
                            .count());
        }
        table.row(cells.toArray(String[]::new));
    }

    private static Steepness steepness(League league) {
        return league.rank(RankingAnalysis.PLACES).steepness().orElseThrow();
    }
}
