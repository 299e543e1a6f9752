package org.directedhierarchy.cli.analyze;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.database.EmbeddedNeo4j;
import org.directedhierarchy.cli.database.Installation;
import org.directedhierarchy.cli.database.Loader;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Progress;
import org.directedhierarchy.cli.terminal.Terminal;
import org.directedhierarchy.cli.terminal.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hierarchy analyze}. */
@Command(
        name = "analyze",
        aliases = "analyse",
        description = "Says whether a network is a ladder, a cycle or neither.",
        footer = {
            "",
            "Examples:",
            "  hierarchy analyze edges.csv --report report.html",
            "  hierarchy analyze flows.csv --source Exporter --target Importer --weight Tonnes",
            "  hierarchy analyze --uri bolt://localhost:7687 --label Species --type FEEDS"
        })
public final class AnalyzeCommand implements Callable<Integer> {
    private static final String SAMPLE = "lake-food-web.csv";
    private static final Loader LOADER = new Loader("Node", "LINKS_TO", "weight");

    private enum Component {
        WEAK,
        STRONG,
        AUTO
    }

    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "An edge list or an adjacency matrix. Default: a sample food web.")
    private @Nullable Path file;

    @Option(
            names = "--component",
            paramLabel = "KIND",
            description = "Analyse the largest weak (default) or strong component, or choose as the paper does (auto).")
    private Component component = Component.WEAK;

    @Option(
            names = "--cluster-counts",
            paramLabel = "K",
            split = ",",
            description = "The lengths of cycle to try, such as 7,12, each 3 or more. Default: up to 6.")
    private List<Integer> clusterCounts = new ArrayList<>();

    @Option(names = "--reverse", description = "Turn every edge, as for 'eats' or 'reports to'.")
    private boolean reverse;

    @Option(names = "--json", description = "Print one JSON object, and nothing else, on standard output.")
    private boolean json;

    @Option(names = "--report", paramLabel = "FILE", description = "Write an HTML page with pictures.")
    private @Nullable Path report;

    @Option(names = "--output", paramLabel = "FILE", description = "Write each node's level and phase as CSV.")
    private @Nullable Path output;

    @Mixin
    private FileOptions fileOptions = new FileOptions();

    @Mixin
    private LiveOptions live = new LiveOptions();

    public AnalyzeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        checkOptions();
        return live.uri == null ? analyzeFile() : analyzeLive();
    }

    private void checkOptions() {
        if (clusterCounts.stream().anyMatch(count -> count < 3)) {
            throw Failure.usage("--cluster-counts must each be 3 or more: a cycle of two has no direction.");
        }
        if (live.uri == null && live.needUri()) {
            throw Failure.usage(
                    "--label, --type, --user, --database and --caption are for a live database. Add --uri.");
        }
        if (live.uri != null && (file != null || fileOptions.needFile())) {
            throw Failure.usage("--uri reads a live database, so it takes no file and no options for reading one.");
        }
        List<Path> used = new ArrayList<>(List.of(input()));
        for (OutputFile written :
                Stream.concat(reportFile().stream(), nodeFile().stream()).toList()) {
            written.check(used);
            used.add(written.path());
        }
    }

    private int analyzeFile() {
        try (Progress progress = new Progress(terminal)) {
            progress.step("Reading the file");
            NetworkFile network = NetworkFile.read(input(), fileOptions);
            progress.println(asides(), introduction(network));
            progress.step("Starting Neo4j");
            try (Cypher database = EmbeddedNeo4j.scratch()) {
                LOADER.load(network, database, progress);
                Optional<String> weight = Optional.of(LOADER.weightProperty()).filter(any -> network.weighted());
                Map<String, Object> config = config(List.of(LOADER.label()), List.of(LOADER.type()));
                return analyze(new Procedures(database, progress, config, weight, "name"), progress);
            }
        }
    }

    private int analyzeLive() {
        try (Cypher database = live.connect(terminal);
                Progress progress = new Progress(terminal)) {
            String caption = Objects.requireNonNullElse(live.caption, "name");
            Map<String, Object> config = config(live.labels, live.types);
            return analyze(new Procedures(database, progress, config, fileOptions.weight(), caption), progress);
        }
    }

    private int analyze(Procedures procedures, Progress progress) {
        Findings findings = procedures.findings();
        progress.println(terminal.out(), json ? JsonResult.of(findings) : TextResult.of(findings));
        nodeFile().ifPresent(table -> {
            table.write(NodeTable.of(findings.nodes(), procedures.comparePositions()));
            progress.println(asides(), "Wrote " + Words.count(findings.nodes().size(), "node") + " to " + table.path());
        });
        reportFile().ifPresent(page -> {
            page.write(procedures.report(
                    live.uri == null ? Optional.of(String.valueOf(input().getFileName())) : Optional.empty()));
            progress.println(asides(), "Wrote the report to " + page.path());
        });
        return findings.exitCode();
    }

    private String introduction(NetworkFile network) {
        return (file == null ? "No file was given, so this is the illustrative sample " + SAMPLE + ".\n" : "")
                + network.account() + (reverse ? "\n  Every edge is reversed." : "") + "\n";
    }

    private Map<String, Object> config(List<String> labels, List<String> types) {
        Map<String, Object> config = new HashMap<>(Map.of(
                "nodeLabels", labels.isEmpty() ? List.of("*") : labels,
                "relationshipTypes", types.isEmpty() ? List.of("*") : types,
                "orientation", reverse ? "REVERSE" : "NATURAL",
                "component", component.name()));
        if (!clusterCounts.isEmpty()) {
            config.put(Procedures.CLUSTER_COUNTS_KEY, clusterCounts);
        }
        return config;
    }

    /** Where all but the result goes. */
    private PrintWriter asides() {
        return json ? terminal.err() : terminal.out();
    }

    private Path input() {
        return file == null ? Installation.sample(SAMPLE) : file;
    }

    private Optional<OutputFile> reportFile() {
        return Optional.ofNullable(report).map(path -> new OutputFile("--report", path));
    }

    private Optional<OutputFile> nodeFile() {
        return Optional.ofNullable(output).map(path -> new OutputFile("--output", path));
    }
}
