package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.file.EdgeList;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.file.NetworkFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Games as {@code serve} reads them, and as the manual stores them. */
class ScoredGamesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            away,home,away_goals,home_goals;a,b,1,3;b,a,,   | b a [3.0, 1.0] 1.0 -1
            white,black,result;a,b,0-1;b,a,1/2-1/2          | a b [0.0, 1.0] 1.0 0;b a [0.5, 0.5] 1.0 0
            player1,player2,win1,win2;a,b,3,2               | a b [1.0, 0.0] 3.0 0;a b [0.0, 1.0] 2.0 0
            winner,loser,draw;a,b,false;a,b,true            | a b [1.0, 0.0] 1.0 0;a b [0.5, 0.5] 1.0 0
            source,target;a,b                               | a b [] 1.0 0
            """)
    void aGameRunsFromItsHomeOrFirstSideWithItsScores(String rows, String expected) throws IOException {
        NetworkFile file = NetworkFile.readEdgesOrGames(
                Files.writeString(folder.resolve("games.csv"), rows.replace(';', '\n')), new FileOptions());
        EdgeList edges = file.edges();

        assertThat(IntStream.range(0, edges.size())
                        .mapToObj(edge -> "%s %s %s %s %s"
                                .formatted(
                                        edges.names().get(edges.source(edge)),
                                        edges.names().get(edges.target(edge)),
                                        edges.scores(edge),
                                        edges.weight(edge),
                                        edges.host(edge))))
                .containsExactly(expected.split(";"));
        assertThat(file.weighted()).isEqualTo(rows.contains("win1"));
    }
}
