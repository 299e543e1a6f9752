package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What is left when output fails, and where output may go. */
@EnabledOnOs(OS.LINUX)
class OutputIT {
    private static final String HEADER = "name,rank,layer,tangleId\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeAChain() throws IOException {
        Files.write(
                folder.resolve("edges.csv"),
                IntStream.range(0, 3000)
                        .mapToObj(node -> node + "," + (node + 1))
                        .toList());
    }

    @Test
    void aFullStandardOutputIsAnErrorAndAReaderThatHasHadEnoughIsNone() {
        shell("\"$0\" order edges.csv >/dev/full").assertFailed(3, "Cannot write to standard output");
        assertThat(shell("(\"$0\" order edges.csv --output /dev/stdout; echo $? >&2) | true")
                        .err())
                .isEqualTo("0\n");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Path old = Files.writeString(out.resolve("nodes.csv"), "old");

        shell(
                        "\"$0\" order >/dev/null; ulimit -f 16; JAVA_OPTS=-XX:-UsePerfData \"$0\" order edges.csv --output out/nodes.csv")
                .assertFailed(3, "Cannot write");

        assertThat(old).hasContent("old");
        assertThat(out.toFile().list()).containsExactly("nodes.csv");
    }

    @Test
    void standardOutputInAFileKeepsAllThatWasPrinted() {
        assertThat(shell("\"$0\" order edges.csv --output /dev/stdout").out())
                .containsSubsequence("Read 3,000 edges", HEADER + "0,0,0,", "3000,3000,3000,\nWrote");
    }

    @Test
    void keepsLinksAndPermissions() throws IOException {
        Path real = Files.writeString(folder.resolve("real.csv"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic.csv"), Path.of("real.csv"));
        Path dangling = Files.createSymbolicLink(folder.resolve("dangling.csv"), Path.of("new.csv"));
        Path twin = Files.writeString(folder.resolve("twin.csv"), "old");
        Path hard = Files.createLink(folder.resolve("hard.csv"), twin);

        Stream.of(symbolic, dangling, hard)
                .forEach(file -> Outcome.of("order", folder.resolve("edges.csv"), "--output", file)
                        .text());

        assertThat(List.of(symbolic, dangling)).allMatch(Files::isSymbolicLink);
        assertThat(List.of(real, folder.resolve("new.csv"), twin))
                .allSatisfy(file -> assertThat(file).content().startsWith(HEADER));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void noLinkLeadsAnOutputOntoTheInputOrAnotherOutput() throws IOException {
        Path sub = Files.createDirectories(folder.resolve("real/sub"));
        Path input = Files.writeString(folder.resolve("real/e.csv"), "from,to\na,b\n");
        Path link = Files.createSymbolicLink(folder.resolve("link"), sub);
        Path dangling = Files.createSymbolicLink(folder.resolve("dangling.csv"), sub.resolve("new.csv"));
        Path hard = Files.createLink(folder.resolve("hard.csv"), input);

        for (Path output : List.of(link.resolve("../e.csv"), hard)) {
            Outcome.of("order", input, "--output", output).assertFailed(2, "would overwrite");
            Outcome.of("order", output, "--cut", input).assertFailed(2, "would overwrite");
        }
        for (Path output : List.of(link.resolve("new.csv"), link.resolve("../sub/new.csv"), dangling)) {
            Outcome.of("order", input, "--cut", sub.resolve("new.csv"), "--output", output)
                    .assertFailed(2, "would overwrite");
        }
        assertThat(input).hasContent("from,to\na,b\n");
        assertThat(sub).isEmptyDirectory();
    }

    @Test
    void spellsOutEscapeCodesAndStillKnowsTheNameInABaseline() throws IOException {
        Path edges = Files.writeString(folder.resolve("loop.csv"), "from,to\na\u001B[2J,b\u009B\nb\u009B,a\u001B[2J");
        Path cut = folder.resolve("cut.csv");
        Outcome.of("order", edges, "--cut", cut).text();

        assertThat(cut).content().contains("a\\u001B[2J", "b\\u009B").doesNotContain("\u001B", "\u009B");
        assertThat(Outcome.of("order", edges, "--baseline", cut, "--check").exitCode())
                .isZero();
    }

    @Test
    void removesTheDraftThatAKilledStartLeft() throws IOException {
        // No process has so high an id.
        Path draft = Files.writeString(Launched.script().resolveSibling("lib/start-up.jsa.99999999"), "");

        shell("\"$0\" --version").text();

        assertThat(draft).doesNotExist();
    }

    private Outcome shell(String command) {
        return Launched.run(folder, "sh", "-c", command, Launched.script());
    }
}
