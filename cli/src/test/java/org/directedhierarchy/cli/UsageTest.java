package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands say before any database starts. */
class UsageTest {
    private static final String FILE_OPTIONS =
            "--source --target --weight --[no-]header --delimiter --decimal --encoding --no-comments --help --version"
                    + " --layout --pair-by --two-sides --sheet --where --without --time --date-order --negative --state --case";

    private static final String NETWORK_OPTIONS =
            "--component --reverse --seed --json --output --uri --label --type --user --database --caption --pattern --group"
                    + " --count --since --until --window --half-life";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "analyze, --no-compare --cluster-counts --report --title --figures --by --every --summary " + NETWORK_OPTIONS,
        "levels, --classical --basal --explain --report --title --figures --by --every --summary " + NETWORK_OPTIONS,
        "order, --effort --cut --check --baseline --keep --group-depth --groups " + NETWORK_OPTIONS,
        "rank, --sides --scores --wins --result --draw --shrinkage --home --neutral --forecast --explain --report --title --figures --by --every --summary "
                + NETWORK_OPTIONS,
        "loops, --max-length --min-length --through --max-loops --in-time-order --within --amount-tolerance "
                + NETWORK_OPTIONS,
        "serve, --label --type --replace --data --http-port --bolt-port --password"
    })
    void helpListsExactlyTheReleasedOptionsAndTheManualHasThemAll(String command, String own) {
        String help = Outcome.of(command, "--help").text();
        String[] options = (own + " " + FILE_OPTIONS).split(" ");

        assertThat(Pattern.compile("--[\\[a-z][-\\]a-z]+")
                        .matcher(help)
                        .results()
                        .map(match -> match.group()))
                .containsOnly(options);
        assertThat(help).contains("Exit codes:");
        assertThat(Checkout.read(Checkout.file("docs/cli.md")) + Checkout.read(Checkout.file("docs/files.md")))
                .contains(Stream.of(options)
                        .map(option -> "`" + option.replace("[no-]", "no-"))
                        .toList());
    }

    @Test
    void withNoCommandItShowsTheCommands() {
        assertThat(Outcome.of().text()).contains("analyze", "levels", "order", "serve");
    }

    @Test
    void theExitCodesKeepTheirNumbers() {
        assertThat(Outcome.of().text())
                .contains("0 Done", "1 An unexpected error", "2 Wrong options", "3 A file cannot", "4 Neo4j cannot")
                .contains("5 A result was printed", "6 An order was checked");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analize                             | Did you mean
            analyze --revers                    | --reverse
            analyze --component all             | WEAK, STRONG, AUTO
            analyze --cluster-counts 2,3        | 3 or more
            order --uri bolt://127.0.0.1:1/shop | takes no path
            order --uri bolt://127.0.0.1:1 --database= | needs a name
            order --group-depth 0               | 1 or more
            levels --basal Detritus             | Add --classical
            order --effort 0                    | --effort
            analyze --delimiter colon           | expected comma, semicolon
            analyze --encoding klingon          | --encoding
            analyze --label Species             | Add --uri
            analyze edges.csv --source a        | both --source and --target
            analyze edges.csv --uri bolt://     | takes no file
            analyze --no-header --uri bolt://   | takes no file
            analyze --uri no-scheme             | must look like bolt://
            serve --label Species               | need a FILE
            serve edges.csv --type *            | must be names
            serve --bolt-port 70000             | from 0 to 65535
            serve --bolt-port 9 --http-port 9   | must differ
            """)
    void wrongOptionsExitWithTwo(String arguments, String message) {
        Outcome.of((Object[]) arguments.split(" ")).assertFailed(2, message);
    }

    @Test
    void aMissingOrBrokenFileExitsWithThreeAndPrintsNoJson() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.csv"), "source,target\na,b\nc\n");

        Outcome.of("analyze", folder.resolve("absent.csv")).assertFailed(3, "absent.csv", "no such file");
        Outcome outcome = Outcome.of("analyze", broken, "--json");
        outcome.assertFailed(3, "broken.csv: line 3");
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void neverOverwritesItsInputAndChecksWhereItWillWriteFirst() throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "a,b\nb,c\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), edges);
        Path both = folder.resolve("both");

        Outcome.of("analyze", edges, "--output", link).assertFailed(2, "would overwrite");
        Outcome.of("analyze", edges, "--output", both, "--report", both).assertFailed(2, "would overwrite");
        Outcome.of("analyze", edges, "--report", folder.resolve("no/page.html")).assertFailed(3, "no folder");
        Outcome.of("analyze", edges, "--report", folder).assertFailed(3, "it is a folder");
        assertThat(edges).hasContent("a,b\nb,c\n");
    }

    @ParameterizedTest
    @CsvSource({"--bolt-port, --http-port", "--http-port, --bolt-port"})
    void serveNamesAPortThatIsTaken(String option, String other) throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Outcome.of("serve", option, taken.getLocalPort(), other, 0, "--data", folder)
                    .assertFailed(4, "Port " + taken.getLocalPort() + " is taken", option);
        }
    }
}
