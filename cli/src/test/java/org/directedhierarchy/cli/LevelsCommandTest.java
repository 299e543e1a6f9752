package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code levels} on files. */
class LevelsCommandTest {
    @TempDir
    Path folder;

    /** Each edge misses by 1/3, so σ² = 1/3, and every level of a triangle has the variance σ²·2/9. */
    @Test
    void printsATrianglesLevelsAndErrorsFromTheTopDown() throws IOException {
        Path nodes = folder.resolve("nodes.csv");

        assertThat(Outcome.of("levels", file("grass,hare", "hare,fox", "grass,fox"), "--output", nodes)
                        .text())
                .containsSubsequence("1.333 0.272 2", "fox", "0.667 0.272 1", "hare", "0.000 0.272 0", "grass");
        assertThat(Files.readString(nodes))
                .startsWith("name,level,standardError,rank,rankLow,rankHigh,componentId\nfox,1.33");
    }

    @Test
    void explainsANodeByItsLargestPulls() throws IOException {
        Path web = file("grass,hare", "hare,fox", "grass,fox");

        assertThat(Outcome.of("levels", web, "--explain", "hare").text())
                .contains(
                        "Its level, 0.667,",
                        "up most by its edge from grass",
                        "down most by its edge to fox",
                        "0.167 1.000 1 its edge from grass");
        assertThat(Outcome.of("rank", web, "--source", "1", "--target", "2", "--explain", "fox", "--json")
                        .json()
                        .get("explanation"))
                .hasSize(3);
        Outcome.of("levels", web, "--explain", "hair").assertFailed(3, "no node 'hair' for --explain");
    }

    @Test
    void aTreeHasNoErrorsAndSaysWhy() throws IOException {
        Path tree = file("a,b", "a,c");

        assertThat(Outcome.of("levels", tree).text()).contains("0.000 - 0 - a", "A dash marks a node in a tree");
        assertThat(Outcome.of("levels", tree, "--json")
                        .json()
                        .at("/nodes/0/standardError")
                        .isNull())
                .isTrue();
    }

    @Test
    void classicalLevelsStartAtOneAndALoopWithNoWayInHasNone() throws IOException {
        Path web = file("grass,hare", "hare,fox", "grass,fox", "x,y", "y,x");

        assertThat(Outcome.of("levels", web, "--classical").text())
                .containsSubsequence(
                        "2.500 0.250 fox", "2.000 0.000 hare", "1.000", "grass", "- - x", "- - y", "Warnings");
        JsonNode result = Outcome.of("levels", web, "--classical", "--json").json();
        assertThat(result.get("undefinedNodeCount").asInt()).isEqualTo(2);
        assertThat(result.at("/nodes/0").toString()).isEqualTo("{\"level\":2.5,\"name\":\"fox\",\"omnivory\":0.25}");
    }

    @Test
    void detritusIsBasalWhateverFlowsIntoIt() throws IOException {
        Path web = file("detritus,worm", "worm,bird", "detritus,bird", "bird,detritus", "detritus,detritus");

        assertThat(Outcome.of("levels", web, "--classical").text()).contains("No node is basal", "--basal");
        assertThat(Outcome.of("levels", web, "--classical", "--basal", "detritus")
                        .text())
                .containsSubsequence("2.500 0.250 bird", "2.000 0.000 worm", "1.000 0.000 detritus")
                .doesNotContain("Warnings");
        Outcome.of("levels", web, "--classical", "--basal", "detritis")
                .assertFailed(3, "no node 'detritis'", "detritus");
    }

    @Test
    void showsBothEndsOfALongListAndEachComponentOnItsOwn() throws IOException {
        Path chains = file(IntStream.range(0, 300)
                .filter(node -> node != 290)
                .mapToObj(node -> "n" + node + ",n" + (node + 1))
                .toArray(String[]::new));

        assertThat(Outcome.of("levels", chains, "--component", "all").text())
                .containsSubsequence(
                        "Component", "0 290.000 - 290 - n290", "251 more", "1 9.000 - 9 - n300", "1 0.000 - 0 - n291");
        assertThat(Outcome.of("levels", chains).text())
                .contains("--component all")
                .doesNotContain("n300");
    }

    private Path file(String... rows) throws IOException {
        return Files.writeString(folder.resolve("edges.csv"), "source,target\n" + String.join("\n", rows));
    }
}
