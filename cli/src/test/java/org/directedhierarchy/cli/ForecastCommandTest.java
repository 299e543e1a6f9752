package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code rank --home} and {@code --forecast}. */
class ForecastCommandTest {
    @TempDir
    Path folder;

    /** Equals, of whom the host wins 3, draws 1 and loses 1, have η = (3 − 1) / 5. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theHomeSideIsTheOneSoNamed(boolean homeFirst) throws IOException {
        Path games = games(homeFirst, "A,B,,,", "A,C,,,", "B,A,,,true");

        JsonNode result = Outcome.of("rank", games, "--home", "--neutral", "neutral", "--forecast", games, "--json")
                .json();

        assertThat(result.get("homeAdvantage").asDouble()).isCloseTo(0.4, within(1e-9));
        JsonNode forecasts = result.get("forecasts");
        assertThat(forecasts)
                .map(game -> game.get("source").asText() + game.get("target").asText())
                .containsExactly("AB", "AC", "BA");
        assertThat(forecasts.at("/0/sourceWins").asDouble()).isCloseTo(0.6, within(0.05));
        assertThat(forecasts.at("/0/draw").asDouble()).isCloseTo(0.2, within(0.05));
        assertThat(forecasts.at("/1/warnings/0").asText()).startsWith("No game is known of 'C'");
        assertThat(forecasts.at("/2/sourceWins").asDouble())
                .isCloseTo(forecasts.at("/2/targetWins").asDouble(), within(1e-9));
    }

    @Test
    void fixturesNeedNoScoresAndAreInTheReport() throws IOException {
        Path fixtures = Files.write(folder.resolve("next.csv"), List.of("date,home_team,away_team", "Saturday,B,<A>"));
        Path page = folder.resolve("page.html");

        assertThat(Outcome.of(
                                "rank",
                                games(true),
                                "--scores",
                                "home_score,away_score",
                                "--home",
                                "--neutral",
                                "neutral",
                                "--forecast",
                                fixtures,
                                "--report",
                                page)
                        .text())
                .contains("Home advantage: 0.400", "Forecasts", "B v <A>. No game is known")
                .doesNotContain("add --home");
        assertThat(Files.readString(page)).contains("B v &lt;A&gt;");
    }

    @Test
    void aClearAdvantageIsPointedOutAndWhatCannotWorkIsRefused() throws IOException {
        Path games = games(true);

        assertThat(Outcome.of("rank", games).text()).contains("won 75% of the decided games", "add --home");
        Outcome.of("rank", games, "--forecast", games).assertFailed(3, "nothing to forecast");
        Outcome.of("rank", games, "--neutral", "neutral").assertFailed(2, "add --home");
        Outcome.of("rank", games, "--home", "--neutral", "home_team").assertFailed(3, "neither true nor false");
        Outcome.of("rank", Files.write(folder.resolve("won.csv"), List.of("winner,loser", "a,b")), "--home")
                .assertFailed(3, "two sides");
    }

    private Path games(boolean homeFirst, String... more) throws IOException {
        List<String> rows = new ArrayList<>(List.of("home_team,away_team,home_score,away_score,neutral"));
        for (int round = 0; round < 100; round++) {
            String sides = round % 2 == 0 ? "A,B," : "B,A,";
            Stream.of("1,0", "2,0", "3,1", "1,1", "0,1").forEach(score -> rows.add(sides + score + ",false"));
        }
        rows.addAll(List.of(more));
        rows.replaceAll(row -> homeFirst ? row : row.replaceFirst("([^,]*),([^,]*),([^,]*),([^,]*)", "$2,$1,$4,$3"));
        return Files.write(folder.resolve("games.csv"), rows);
    }
}
