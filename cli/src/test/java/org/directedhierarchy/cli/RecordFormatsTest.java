package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PGN and JSON Lines. */
class RecordFormatsTest {
    private static final String PGN = """
            % An escaped line: [White "Nobody"]
            [Event "The "Big" Open"]
            [Date "2024.01.31"]
            [Black "Bo"]
            [White "Ann \\"Ace\\", A."]
            [Result "1-0"]

            1. e4 {Not 0-1, and
            [%clk 0:03:00] [White "Nobody"]
            } e5 ; nor 0-1 {
            2. Nf3 (2. f4 $2) 1-0

            [Date "2024.02.01"] [White "Bo"] [Black "Cy"]
            1. d4 1/2-1/2
            [Date "2024.??.??"]
            [White "Cy"]
            [Black "Bo"]
            [Result "*"]

            *
            """;

    private static final String BATTLES = """
            {"model_a": "oak", "model_b": "elm", "winner": "model_a", "turns": [{"text": "a,\\n\\"b"}], "t": 1.7e9}

            {"winner": "tie (bothbad)", "model_b": "ash", "model_a": "elm", "meta": {"code": true}, "t": NaN}
            {"model_a": "ash", "model_b": "oak", "winner": "model_b", "meta": {"code": true}, "t": null}
            """;

    @TempDir
    Path folder;

    @Test
    void tagsAreColumns() throws IOException {
        assertThat(Outcome.of("rank", file(PGN), "--time", "Date").text())
                .contains("Read 2 games, 1 of them drawn, among 3 players", "PGN", "from 2024-01-31 to 2024-02-01")
                .contains("Line 2: 'Ann \"Ace\", A.' beat 'Bo'. Line 13: 'Bo' drew with 'Cy'.")
                .contains("not played: 1 row");
    }

    @Test
    void keysAreColumns() throws IOException {
        assertThat(Outcome.of("rank", file(BATTLES)).text())
                .contains("Read 3 games, 1 of them drawn,", "Line 1: 'oak' beat 'elm'");
        assertThat(Outcome.of("rank", file(BATTLES), "--where", "`meta.code` = true")
                        .text())
                .contains("Read 2 games", "Line 4: 'oak' beat 'ash'");
        assertThat(Outcome.of("rank", file(BATTLES), "--where", "t IS NOT NULL", "--time", "t")
                        .text())
                .contains("Read 1 game ");
    }

    @Test
    void nestedPlayersAreFoundAndADrawNeedsNoWinner() throws IOException {
        Path games = file("""
                {"status":"mate","players":{"white":{"user":{"name":"Bo"}},"black":{"user":{"name":"Ann"}}},"winner":"black"}
                {"status":"draw","players":{"white":{"user":{"name":"Bo"}},"black":{"user":{"name":"Cy"}}}}
                """);

        assertThat(Outcome.of("rank", games).text()).contains("'Ann' beat 'Bo'", "'Bo' drew with 'Cy'");
    }

    @Test
    void otherCommandsReadEdgesAndRefuseGames() throws IOException {
        Path edges = file(
                "{\"target\": \"b\", \"source\": \"a\", \"n\": 0.5}\n{\"source\": \"b\", \"target\": \"c\", \"n\": 2}\n");
        assertThat(Outcome.of("levels", edges, "--weight", "n", "--json")
                        .json()
                        .get("nodes")
                        .findValuesAsText("name"))
                .containsExactly("c", "b", "a");

        for (String games : List.of(PGN, BATTLES)) {
            Outcome.of("levels", file(games)).assertFailed(3, "hierarchy rank");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            [White "a"]|[Black "b"]|[Result "1-0"]|1. e4 0-1    # line 4: the moves end in 0-1
            [White "a"]|[Black "b"]|1. e4 { 1-0                 # line 3: a comment is not closed
            [White "a"]|[Black "b]|1. e4 1-0                    # line 2: this tag is broken
            {"winner":"a","loser":"b"}|{"winner":"a","los       # line 2: the JSON is broken
            {"winner":"a","loser":"b"}|{}|[1]                   # line 3: in JSON Lines, each line must be one object
            {"winner":"a","loser":"b"}|{"winner":"a"}           # has no name in 'loser'
            {"winner":["a","b"],"loser":["c","d"]}|{}           # changing players
            """)
    void aBrokenFileIsRefusedWithItsCause(String lines, String cause) throws IOException {
        Outcome.of("rank", file(lines.replace('|', '\n'))).assertFailed(3, cause);
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("games.txt"), text);
    }
}
