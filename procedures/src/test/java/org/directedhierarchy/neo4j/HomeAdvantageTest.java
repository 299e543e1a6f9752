package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Games with scores. The reference is the least squares, solved densely. */
class HomeAdvantageTest {
    private static final int TEAMS = 9;
    private static final double SHRINKAGE = 3;
    private static final String PATTERN =
            "pattern: '(:Team)<-[:HOME]-(:Game)-[:AWAY]->(:Team)', scoreProperties: ['scored', 'conceded']";
    private static final String AT_HOME = ", homeAdvantage: true, neutralProperty: 'neutral', shrinkage: 3";

    private final Database database = TestDatabase.empty();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pattern: '(:Team)<-[:HOME]-(:Game)-[:AWAY]->(:Team)'  | 1
            relationshipTypes: 'HOSTED'                           | 1
            relationshipTypes: 'HOSTED', orientation: 'REVERSE'   | -1
            """)
    void ratingsAndTheAdvantageSolveTheLeastSquares(String source, int sign) {
        List<List<Integer>> games = league(true);
        RealMatrix design = MatrixUtils.createRealMatrix(games.size() + TEAMS, TEAMS + 1);
        RealMatrix results = MatrixUtils.createRealMatrix(games.size() + TEAMS, 1);
        for (int game = 0; game < games.size(); game++) {
            design.setEntry(game, games.get(game).get(0), 1);
            design.setEntry(game, games.get(game).get(1), -1);
            design.setEntry(game, TEAMS, 1 - games.get(game).get(4));
            results.setEntry(
                    game,
                    0,
                    sign
                            * Integer.compare(
                                    games.get(game).get(2), games.get(game).get(3)));
        }
        IntStream.range(0, TEAMS).forEach(team -> design.setEntry(games.size() + team, team, Math.sqrt(SHRINKAGE)));
        RealMatrix fit = new QRDecomposition(design).getSolver().solve(results);
        double noise = Math.pow(design.multiply(fit).subtract(results).getFrobeniusNorm(), 2) / games.size();
        String config = source + ", scoreProperties: ['scored', 'conceded']" + AT_HOME;

        Row stats = database.row("CALL hierarchy.ranking.stats({" + config + "})");

        assertThat(stats.number("homeAdvantage")).isCloseTo(fit.getEntry(TEAMS, 0), within(1e-8));
        assertThat(stats.number("homeAdvantageError"))
                .isCloseTo(
                        Math.sqrt(noise
                                * MatrixUtils.inverse(design.transpose().multiply(design))
                                        .getEntry(TEAMS, TEAMS)),
                        within(1e-8));
        assertThat(stats.warnings()).isEmpty();
        assertThat(
                        database.rows(
                                "CALL hierarchy.ranking.stream({%1$s}) YIELD node, rating CALL hierarchy.ranking.explain({%1$s, node: node}) YIELD weight, impliedValue"
                                                .formatted(config)
                                        + " RETURN node.name AS team, rating, sum(weight * impliedValue) / sum(weight) AS mean"))
                .hasSize(TEAMS)
                .allSatisfy(row -> assertThat(new double[] {row.number("rating"), row.number("mean")})
                        .containsExactly(
                                new double[] {
                                    fit.getEntry((int) row.integer("team"), 0),
                                    fit.getEntry((int) row.integer("team"), 0)
                                },
                                within(1e-8)));
    }

    @Test
    void scoresAloneGiveWhatEdgesFromLoserToWinnerGive() {
        league(true);
        database.rows("""
                MATCH (a)-[r:HOSTED]->(b) WHERE r.scored IS NOT NULL WITH r, CASE WHEN r.scored > r.conceded THEN [b, a] ELSE [a, b] END AS ends
                WITH r, ends[0] AS loser, ends[1] AS winner CREATE (loser)-[:LOST_TO {draw: r.scored = r.conceded}]->(winner)""");
        String call =
                "CALL hierarchy.ranking.stats({%s}) YIELD shrinkage, beta, logLoss, gameCount RETURN [shrinkage, beta, logLoss, gameCount]";

        assertThat(database.values(call.formatted(PATTERN)))
                .isEqualTo(database.values(call.formatted("relationshipTypes: 'LOST_TO', drawProperty: 'draw'")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theChancesAddUpAndDrawsComeAsOftenAsTheyDid(boolean withDraws) {
        List<List<Integer>> games = league(withDraws);
        String call =
                "MATCH (a)-[r:HOSTED]->(b) WHERE r.scored IS NOT NULL WITH collect([a, b]) AS pairs CALL hierarchy.ranking.predict({"
                        + PATTERN + AT_HOME
                        + ", pairs: pairs, neutral: %s}) YIELD targetWins, draw, sourceWins RETURN avg(draw) AS draw, avg(sourceWins) AS home, max(abs(targetWins + draw + sourceWins - 1)) AS miss";
        Row atHome = database.row(call.formatted(false));

        assertThat(atHome.number("miss")).isLessThan(1e-12);
        assertThat(atHome.number("draw"))
                .isCloseTo(
                        games.stream()
                                        .filter(game -> game.get(2).equals(game.get(3)))
                                        .count()
                                / (double) games.size(),
                        within(withDraws ? 0.02 : 0));
        assertThat(atHome.number("home"))
                .isGreaterThan(database.row(call.formatted(true)).number("home") + 0.05);
    }

    @Test
    void anUnknownTeamIsSaidToBe() {
        league(true);

        Row row = database.row("MATCH (a:Team {name: 0}), (b:Team {name: 99}) CALL hierarchy.ranking.predict({"
                + PATTERN + ", pairs: [[a, b]]}) YIELD draw, warnings RETURN draw, warnings");

        assertThat(row.get("draw").isNull()).isTrue();
        assertThat(row.warnings()).containsExactly("No game is known of the target.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MATCH (g:Game) SET g.neutral = true                                                                        | Every game was on neutral ground
            MATCH (a)<-[:HOME]-(g)-[:AWAY]->(b) WHERE a.name > 3 OR b.name < 4 OR g.neutral DETACH DELETE g            | cannot be told from their ratings
            """)
    void anAdvantageThatCannotBeFoundDrawsAWarning(String change, String warning) {
        league(true);
        database.rows(change);

        assertThat(database.row("CALL hierarchy.ranking.stats({" + PATTERN
                                + ", homeAdvantage: true, neutralProperty: 'neutral', shrinkage: 500})")
                        .warnings())
                .anyMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            homeAdvantage: true                                                  | needs `scoreProperties`
            scoreProperties: 'scored'                                            | two properties
            scoreProperties: ['scored', 'conceded'], drawProperty: 'neutral'     | leave out `drawProperty`
            scoreProperties: ['scored', 'conceded'], neutralProperty: 'neutral'  | needs `homeAdvantage`
            scoreProperties: ['scored', 'neutral']                               | The score `neutral`
            scoreProperties: ['scored', 'conceeded']                             | `conceded`
            """)
    void whatCannotBeMeantIsRefused(String keys, String message) {
        league(true);

        assertThat(database.error("CALL hierarchy.ranking.stats({relationshipTypes: 'HOSTED', " + keys + "})"))
                .contains(message);
    }

    /** Home, away, their scores, and 1 on neutral ground. A fixture is stored beside them. */
    private List<List<Integer>> league(boolean withDraws) {
        Random random = new Random(8);
        List<List<Integer>> games = Stream.generate(() -> {
                    int home = Math.min(random.nextInt(TEAMS), random.nextInt(2 * TEAMS));
                    int away = (home + 1 + random.nextInt(TEAMS - 1)) % TEAMS;
                    int neutral = random.nextInt(5) == 0 ? 1 : 0;
                    return List.of(
                            home,
                            away,
                            random.nextInt(3 + home / 2) + 1 - neutral,
                            random.nextInt(3 + away / 2),
                            neutral);
                })
                .filter(game -> withDraws || !game.get(2).equals(game.get(3)))
                .limit(400)
                .toList();
        database.rows("UNWIND range(0, 8) + 99 AS name CREATE (:Team {name: name})");
        database.rows("""
                UNWIND $games + [[0, 99]] AS g MATCH (a:Team {name: g[0]}), (b:Team {name: g[1]})
                CREATE (a)<-[:HOME]-(n:Game {scored: g[2], conceded: g[3], neutral: g[4] = 1})-[:AWAY]->(b), (a)-[r:HOSTED]->(b)
                SET r = properties(n)""", "games", games);
        return games;
    }
}
