package org.directedhierarchy.ranking.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.PublicData;
import org.directedhierarchy.uncertainty.internal.IntervalDraws;
import org.directedhierarchy.work.Work;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
    private static final Work WORK = Work.sequential();

    @ParameterizedTest
    @CsvSource({"dogs, dogs, ''", "tennis, tennis-2024, 2024"})
    void publicContestsMatchTheDenseReference(String events, String name, String year) throws IOException {
        PublicData.Network league = league(events, year);
        Matcher reference = Pattern.compile('"' + name + "\": ([\\d.]+)")
                .matcher(Files.readString(PublicData.file("expected/shrinkage.json")));
        assertThat(reference.find()).isTrue();
        double shrinkage = Double.parseDouble(reference.group(1));

        Ranking ranking = rank(league.graph(), Map.of());

        assertThat(ranking.shrinkage()).isCloseTo(shrinkage, within(1e-4));
        List<Map<String, String>> expected = PublicData.rows("expected/" + name + ".ranking.csv");
        assertThat(expected).hasSameSizeAs(league.names());
        for (Map<String, String> row : expected) {
            int player = league.names().indexOf(row.get("name"));
            assertThat(ranking.rating(player)).isCloseTo(Double.parseDouble(row.get("rating")), within(1e-5));
            assertThat(ranking.standardError(player))
                    .isCloseTo(Double.parseDouble(row.get("standardError")), within(1e-5));
        }
        for (int seed = 0; seed < 5; seed++) {
            assertThat(Shrinkage.sampled(ranking.games(), seed, 1_000, WORK).value())
                    .isCloseTo(shrinkage, withinPercentage(5));
        }
    }

    @Property(tries = 25, seed = "21")
    void ratingsAndErrorsAreThoseOfTheDenseInverse(
            @ForAll @IntRange(min = 2, max = 150) int size,
            @ForAll @IntRange(min = -3, max = 3) int decade,
            @ForAll long seed) {
        Digraph graph = Graphs.weighted(Graphs.connected(size, size / 2, seed), 2, seed);
        double shrinkage = Math.pow(10, decade);
        Dense dense = Dense.of(graph, shrinkage);

        Ranking ranking = rank(graph, Map.of("shrinkage", shrinkage));

        for (int player = 0; player < size; player++) {
            assertThat(ranking.rating(player)).isCloseTo(dense.ratings().get(player), within(1e-6));
            assertThat(ranking.standardError(player)).isCloseTo(dense.error(player), withinPercentage(1e-3));
            assertThat(ranking.place(player)).isBetween(ranking.placeLow(player), ranking.placeHigh(player));
        }
    }

    @Property(tries = 10, seed = "21")
    void noOtherShrinkageIsMoreLikely(@ForAll @IntRange(min = 10, max = 60) int size, @ForAll long seed) {
        Digraph graph = simulated(size, 12 * size, seed);
        double found = rank(graph, Map.of()).shrinkage();

        for (double factor : new double[] {0.01, 0.5, 0.99, 1.01, 2, 100}) {
            assertThat(Dense.of(graph, found).cost())
                    .isLessThan(Dense.of(graph, factor * found).cost());
        }
    }

    /** Copies of one league have its α and its errors, and are too many for either to be exact. */
    @Test
    void aLargeLeagueIsSampledCloseToTheExactAnswer() {
        Digraph one = simulated(100, 600, 1);
        DigraphBuilder copies = new DigraphBuilder(Aggregation.SUM);
        for (int offset = 0; offset < 2_100; offset += 100) {
            for (int edge = 0; edge < one.edgeCount(); edge++) {
                copies.add(offset + one.source(edge), offset + one.target(edge), one.weight(edge));
            }
        }
        Digraph graph = copies.build(2_100, WORK);

        Ranking ranking = rank(graph, Map.of("concurrency", 1));

        assertThat(ranking.shrinkage()).isCloseTo(rank(one, Map.of()).shrinkage(), withinPercentage(2));
        Dense dense = Dense.of(one, ranking.shrinkage());
        for (int player = 0; player < 100; player++) {
            double variance = dense.noise() * (dense.inverse().get(player, player) - 1 / (2_100 * ranking.shrinkage()));
            assertThat(ranking.standardError(player)).isCloseTo(Math.sqrt(variance), withinPercentage(5));
            assertThat(ranking.place(player)).isEqualTo(ranking.place(2_000 + player));
        }
        Ranking parallel = rank(graph, Map.of("concurrency", 4));
        assertThat(parallel.heldOut()).isEqualTo(ranking.heldOut());
        assertThat(parallel.standardError(7)).isEqualTo(ranking.standardError(7));
        assertThatThrownBy(() -> rank(graph, Map.of("maxIterations", 3))).hasMessageContaining("did not converge");
    }

    /** With α = 1: h = ±1/3, σ² = 1/3, and each variance is σ²/6. */
    @Test
    void aSingleGameSettlesNothing() {
        Ranking ranking = rank(Graphs.of(0, 1), Map.of());

        assertThat(ranking.rating(1)).isCloseTo(1.0 / 3, within(1e-12));
        assertThat(ranking.standardError(1)).isCloseTo(Math.sqrt(1.0 / 18), within(1e-12));
        assertThat(List.of(ranking.place(1), ranking.placeLow(1), ranking.placeHigh(1)))
                .containsExactly(1L, 1L, 2L);
        assertThat(ranking.probability(0, 1)).isEqualTo(0.5);
        assertThat(ranking.heldOut().logLoss()).isCloseTo(Math.log(2), within(1e-12));
        assertThat(codes(ranking)).containsExactly("noUpsets", "nothingHeldOut");
    }

    @Test
    void fourGamesThatHappenToFitSettleNothing() {
        Ranking ranking = rank(Graphs.of(1, 0, 2, 0, 2, 1).withWeights(new double[] {2, 1, 1}), Map.of());

        assertThat(ranking.place(0)).isEqualTo(1);
        assertThat(ranking.placeHigh(0)).isGreaterThan(1);
    }

    /** As by the sign test: a coin gives either player five in a row one time in 16, and seven one time in 64. */
    @ParameterizedTest
    @CsvSource({"5, 2", "7, 1"})
    void aRunOfWinsSettlesWhatACoinWouldSeldomGive(double wins, long worstPlace) {
        assertThat(rank(Graphs.of(1, 0).withWeights(new double[] {wins}), Map.of())
                        .placeHigh(0))
                .isEqualTo(worstPlace);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 3", "2, 5", "2, 6", "2, 9", "2, 12", "2, 19", "2, 60", "3, 4", "3, 6", "3, 10", "3, 30", "4, 6", "4, 12",
        "6, 8", "6, 30", "12, 66"
    })
    void amongEqualsAtMostOneLeagueInTwentyHasAClearFirst(int size, int games) {
        int leagues = 400;
        int claims = 0;
        for (int seed = 0; seed < leagues; seed++) {
            Ranking ranking = Engine.run(RankingAnalysis.TABLE, simulated(size, games, 0, seed), Map.of())
                    .result();
            claims += ranking.bestFirst().anyMatch(player -> ranking.placeHigh(player) == 1) ? 1 : 0;
        }
        assertThat(claims).isLessThanOrEqualTo(leagues / 20);
    }

    @Property(tries = 20, seed = "21")
    void aDrawMayPointEitherWay(@ForAll @IntRange(min = 3, max = 20) int size, @ForAll long seed) {
        HeldOutGames one = withDraws(size, seed, 1).heldOut();
        HeldOutGames other = withDraws(size, seed, 2).heldOut();

        assertThat(other.logLoss()).isCloseTo(one.logLoss(), within(1e-6));
        assertThat(other.beta()).isCloseTo(one.beta(), within(1e-4));
        assertThat(other.accuracy()).isCloseTo(one.accuracy(), within(1e-9));
    }

    private static Ranking withDraws(int size, long seed, long seedOfDirections) {
        DigraphBuilder all = new DigraphBuilder(Aggregation.SUM);
        DigraphBuilder drawn = new DigraphBuilder(Aggregation.SUM);
        Digraph decided = simulated(size, 5 * size, seed);
        SplittableRandom random = new SplittableRandom(seed);
        SplittableRandom directions = new SplittableRandom(seedOfDirections);
        for (int edge = 0; edge < decided.edgeCount(); edge++) {
            all.add(decided.source(edge), decided.target(edge), decided.weight(edge));
            int first = random.nextInt(size);
            int[] pair = {first, (first + 1 + random.nextInt(size - 1)) % size};
            int source = directions.nextInt(2);
            all.add(pair[source], pair[1 - source], 1);
            drawn.add(pair[source], pair[1 - source], 1);
        }
        RankingOptions options = new RankingOptions(
                OptionalDouble.empty(),
                EnumSet.of(RankingOptions.Part.HELD_OUT),
                IntervalDraws.DEFAULT,
                0,
                SolverOptions.DEFAULT);
        return Ranking.of(Games.of(all.build(size, WORK), drawn.build(size, WORK), WORK), options, WORK);
    }

    @Test
    void aKnockoutPutsItsWinnerFirstWithoutCertainty() {
        Ranking ranking = rank(Graphs.of(1, 0, 3, 2, 5, 4, 7, 6, 2, 0, 6, 4, 4, 0), Map.of());

        assertThat(ranking.bestFirst().limit(2)).containsExactly(0, 4);
        assertThat(ranking.placeHigh(0)).isGreaterThan(1);
    }

    @Test
    void anUnbeatenPlayerIsFirstButNotSureToWin() {
        Ranking ranking = rank(Graphs.of(1, 0, 2, 0).withWeights(new double[] {10, 10}), Map.of());

        assertThat(List.of(ranking.place(0), ranking.place(1), ranking.place(2)))
                .containsExactly(1L, 2L, 2L);
        assertThat(ranking.rating(1)).isEqualTo(ranking.rating(2));
        assertThat(ranking.standardError(0)).isGreaterThan(0.01);
        assertThat(ranking.probability(1, 0)).isCloseTo(21.0 / 22, within(0.01));
    }

    @Test
    void onlyDrawsLeaveEveryoneLevel() {
        Digraph graph = Graphs.of(0, 1, 1, 2, 0, 2).withWeights(new double[] {0.1, 0.7, 3});
        RankingOptions options = new RankingOptions(
                OptionalDouble.empty(),
                EnumSet.allOf(RankingOptions.Part.class),
                IntervalDraws.DEFAULT,
                0,
                SolverOptions.DEFAULT);

        Ranking ranking = Ranking.of(Games.of(graph, graph, WORK), options, WORK);

        for (int player = 0; player < 3; player++) {
            assertThat(ranking.rating(player)).isZero();
            assertThat(List.of(ranking.place(player), ranking.placeHigh(player)))
                    .containsExactly(1L, 3L);
        }
        assertThat(ranking.heldOut().accuracy()).isNull();
        assertThat(codes(ranking)).contains("onlyLuck");
    }

    @Test
    void leaguesThatNeverMeetAreWarnedOfAndNotCompared() {
        Ranking ranking = rank(Graphs.of(0, 1, 2, 3, 3, 4), Map.of());

        assertThat(codes(ranking)).contains("separateLeagues");
        assertThat(ranking.probability(0, 4)).isNull();
        assertThat(ranking.componentId(0)).isEqualTo(1);
    }

    /** The loss is then the entropy of the record. Games are dealt one by one at the first size, and in bulk at the others. */
    @ParameterizedTest
    @CsvSource({"100, 0.05", "100000, 0.001", "1e12, 0.001"})
    void aLongRivalryIsForecastByItsRecord(double games, double error) {
        Ranking ranking = rank(Graphs.of(0, 1, 1, 0).withWeights(new double[] {0.8 * games, 0.2 * games}), Map.of());

        assertThat(ranking.probability(0, 1)).isCloseTo(0.8, within(error));
        assertThat(ranking.heldOut().accuracy()).isCloseTo(0.8, within(1e-9));
        assertThat(ranking.heldOut().logLoss()).isCloseTo(-0.8 * Math.log(0.8) - 0.2 * Math.log(0.2), within(error));
    }

    @Test
    void gamesThatHaveDecayedToNothingDoNoHarm() {
        Ranking ranking = rank(Graphs.of(0, 1, 1, 2).withWeights(new double[] {1, 1e-200}), Map.of("shrinkage", 1));

        assertThat(ranking.rating(1)).isCloseTo(1.0 / 3, within(1e-9));
        assertThat(ranking.rating(2)).isZero();
    }

    @Test
    void aHugeShrinkageStillOrdersThePlayers() {
        Digraph graph = simulated(200, 3_000, 2);
        Ranking ranking = rank(graph, Map.of("shrinkage", 1e13));

        Games games = ranking.games();
        assertThat(ranking.bestFirst().mapToObj(player -> games.losses(player) - games.wins(player)))
                .isSorted();
        assertThat(ranking.heldOut().logLoss()).isLessThan(0.65);
    }

    private static Ranking rank(Digraph graph, Map<String, ?> keys) {
        return Engine.run(RankingAnalysis.WHOLE, graph, keys).result();
    }

    private static List<String> codes(Ranking ranking) {
        return ranking.warnings().all().stream().map(Diagnostic::code).toList();
    }

    private static Digraph simulated(int size, int games, long seed) {
        return simulated(size, games, 4, seed);
    }

    private static Digraph simulated(int size, int games, double steepness, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.COUNT);
        for (int game = 0; game < games; game++) {
            int first = random.nextInt(size);
            int second = (first + 1 + random.nextInt(size - 1)) % size;
            boolean secondWins = random.nextDouble() < 1 / (1 + Math.exp(steepness * (first - second) / size));
            builder.add(secondWins ? first : second, secondWins ? second : first);
        }
        return builder.build(size, WORK);
    }

    private static PublicData.Network league(String events, String year) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.COUNT);
        Map<String, Integer> players = new LinkedHashMap<>();
        for (Map<String, String> row : PublicData.rows("events/" + events + ".csv")) {
            if (row.getOrDefault("date", "").startsWith(year)) {
                builder.add(
                        players.computeIfAbsent(row.get("loser"), added -> players.size()),
                        players.computeIfAbsent(row.get("winner"), added -> players.size()));
            }
        }
        return new PublicData.Network(builder.build(players.size(), WORK), List.copyOf(players.keySet()));
    }

    /** The formulas as they are written, with a dense inverse and determinant. */
    private record Dense(DMatrixRMaj inverse, DMatrixRMaj ratings, double noise, double cost, double shrinkage) {
        static Dense of(Digraph graph, double shrinkage) {
            int size = graph.nodeCount();
            DMatrixRMaj matrix = CommonOps_DDRM.identity(size);
            DMatrixRMaj net = new DMatrixRMaj(size, 1);
            double total = 0;
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                int loser = graph.source(edge);
                int winner = graph.target(edge);
                double weight = graph.weight(edge);
                matrix.add(loser, loser, weight / shrinkage);
                matrix.add(winner, winner, weight / shrinkage);
                matrix.add(loser, winner, -weight / shrinkage);
                matrix.add(winner, loser, -weight / shrinkage);
                net.add(winner, 0, weight);
                net.add(loser, 0, -weight);
                total += weight;
            }
            DMatrixRMaj inverse = matrix.copy();
            CommonOps_DDRM.invert(inverse);
            CommonOps_DDRM.divide(inverse, shrinkage);
            DMatrixRMaj ratings = CommonOps_DDRM.mult(inverse, net, null);
            double noise = 1 - CommonOps_DDRM.dot(net, ratings) / total;
            double cost = total * Math.log(noise) + Math.log(CommonOps_DDRM.det(matrix));
            return new Dense(inverse, ratings, noise, cost, shrinkage);
        }

        double error(int player) {
            return Math.sqrt(noise * (inverse.get(player, player) - 1 / (inverse.numRows * shrinkage)));
        }
    }
}
