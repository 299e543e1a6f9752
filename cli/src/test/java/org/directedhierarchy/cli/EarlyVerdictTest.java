package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a person has seen of {@code analyze} at the moment when its verdict appears. */
class EarlyVerdictTest {
    @TempDir
    Path folder;

    @Test
    void theVerdictComesBeforeTheRestIsKnown() throws IOException {
        List<String> screens = screens(ladder(""));

        assertThat(firstWithVerdict(screens)).doesNotContain("Published comparison");
        assertThat(screens.get(screens.size() - 1))
                .containsOnlyOnce("Verdict: LINEAR")
                .containsPattern("component\\.\\R\\RPublished comparison");
    }

    @Test
    void aVerdictWithWarningsWaitsForThem() throws IOException {
        assertThat(firstWithVerdict(screens(ladder("island,shore\n"))))
                .containsPattern("component\\.\\R\\RPublished comparison")
                .contains("Warnings");
    }

    /** Four layers of ten nodes, each joined to all of the next. */
    private Path ladder(String moreRows) throws IOException {
        StringBuilder rows = new StringBuilder("source,target\n" + moreRows);
        for (int source = 0; source < 30; source++) {
            for (int place = 0; place < 10; place++) {
                rows.append(source + "," + (10 * (source / 10 + 1) + place) + "\n");
            }
        }
        return Files.writeString(folder.resolve("ladder.csv"), rows);
    }

    /** Standard output so far, at each flush. */
    private static List<String> screens(Path file) {
        List<String> screens = new ArrayList<>();
        StringWriter out = new StringWriter() {
            @Override
            public void flush() {
                screens.add(toString());
            }
        };
        Terminal terminal = new Terminal(
                new PrintWriter(out, true),
                new PrintWriter(new StringWriter()),
                false,
                Map.of(),
                prompt -> Optional.empty());
        assertThat(Main.run(terminal, new String[] {"analyze", file.toString()}))
                .isZero();
        return screens;
    }

    private static String firstWithVerdict(List<String> screens) {
        return screens.stream()
                .filter(screen -> screen.contains("Verdict"))
                .findFirst()
                .orElseThrow();
    }
}
