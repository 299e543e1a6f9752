package org.directedhierarchy.cli.serve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.database.EmbeddedNeo4j;
import org.directedhierarchy.cli.database.Loader;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.serve.internal.EventSample;
import org.directedhierarchy.cli.serve.internal.Suggestions;
import org.directedhierarchy.cli.terminal.Exit;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Progress;
import org.directedhierarchy.cli.terminal.Terminal;
import org.directedhierarchy.cli.terminal.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hierarchy serve}. */
@Command(
        name = "serve",
        description = "Runs Neo4j on this machine with the plugin, Neo4j Browser, and a file or the samples.")
public final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "An edge list, an adjacency matrix or a table of games. Default: the samples.")
    private @Nullable Path file;

    @Option(names = "--label", paramLabel = "LABEL", description = "For the file's nodes. Default: after its name.")
    private @Nullable String label;

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "For the file's edges. Default: LINKS_TO, or PLAYED for games.")
    private @Nullable String type;

    @Option(names = "--replace", description = "Delete what an earlier run loaded, and load it anew.")
    private boolean replace;

    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            description = "Where the data stays. Default: ~/.directed-hierarchy.")
    private @Nullable Path data;

    @Option(
            names = "--http-port",
            paramLabel = "PORT",
            description = "Default: ${DEFAULT-VALUE}. 0 takes any free port.")
    private int httpPort = 7474;

    @Option(
            names = "--bolt-port",
            paramLabel = "PORT",
            description = "Default: ${DEFAULT-VALUE}. 0 takes any free port.")
    private int boltPort = 7687;

    @Mixin
    private FileOptions fileOptions = new FileOptions();

    @Mixin
    private Access access = new Access();

    public ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        checkOptions();
        Optional<String> password = access.password(terminal);
        Ports ports = Ports.claim(boltPort, httpPort);
        Path folder = dataFolder();
        try (Progress progress = new Progress(terminal)) {
            progress.step("Reading the file");
            Optional<NetworkFile> network =
                    Optional.ofNullable(file).map(path -> NetworkFile.readEdgesOrGames(path, fileOptions));
            Sample.copyFilesTo(folder.resolve("import"));
            progress.step("Starting Neo4j");
            try (Cypher database = EmbeddedNeo4j.serving(folder, ports.bolt(), ports.http(), password)) {
                Imports imports = new Imports(folder, database, progress);
                String loaded = network.map(given -> load(given, imports)).orElseGet(() -> loadSamples(imports));
                progress.step("Choosing what to suggest");
                String suggestions = network.map(given -> Suggestions.of(
                                given, loader(given), !fileOptions.logKeys().isEmpty(), database))
                        .orElseGet(() -> Suggestions.ofSamples(Sample.LADDER.loader(), Sample.CYCLE.loader()));
                progress.close();
                terminal.out().println(loaded);
                welcome(ports, folder, suggestions);
                // Ctrl+C ends the process from here, and the database shuts down as it does.
                new CountDownLatch(1).await();
            } catch (InterruptedException stop) {
                Thread.currentThread().interrupt();
            }
        }
        return Exit.OK;
    }

    /** Such as FloridaBay for florida-bay.csv. */
    static String labelFor(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(\\.[A-Za-z]{1,5})?(\\.gz)?$", "");
        String label = Pattern.compile("[\\p{L}\\p{N}]+")
                .matcher(stem)
                .results()
                .map(word -> word.group().substring(0, 1).toUpperCase(Locale.ROOT)
                        + word.group().substring(1))
                .collect(Collectors.joining());
        return label.isEmpty() ? "Node" : label;
    }

    private void checkOptions() {
        if (file == null
                && (label != null
                        || type != null
                        || fileOptions.needFile()
                        || !fileOptions.logKeys().isEmpty()
                        || fileOptions.weight().isPresent()
                        || fileOptions.time().isPresent()
                        || fileOptions.dropsNegativeWeights()
                        || !fileOptions.where().isEmpty()
                        || !fileOptions.without().isEmpty())) {
            throw Failure.usage("--label, --type and the options for reading a file need a FILE.");
        }
        if (Stream.of(label, type).anyMatch(name -> name != null && (name.isBlank() || name.equals("*")))) {
            throw Failure.usage("--label and --type must be names, and not empty or *.");
        }
    }

    private Path dataFolder() {
        Path home = Path.of(terminal.variable("HOME").orElseGet(() -> System.getProperty("user.home")));
        return (data == null ? home.resolve(".directed-hierarchy") : data)
                .toAbsolutePath()
                .normalize();
    }

    private Loader loader(NetworkFile network) {
        String usualType = network.hasScores() ? "PLAYED" : "LINKS_TO";
        return new Loader(label == null ? labelFor(network.path()) : label, type == null ? usualType : type, "weight");
    }

    private String load(NetworkFile network, Imports imports) {
        Loader loader = loader(network);
        if (mayLoad(loader, imports)) {
            return network.account() + "\n" + imports.load(network, loader) + "Loaded as " + pattern(loader, network)
                    + ".";
        }
        if (!replace && imports.cameFrom(network, loader)) {
            return network.account() + "\nKept from an earlier run as " + pattern(loader, network) + ".";
        }
        throw Failure.input(
                "The database already holds other data under the label " + Words.quoted(loader.label())
                        + (imports.holdsALoad(loader)
                                ? ", from another file or version. Add --replace to delete that and load this file, or choose another --label."
                                : ". It may be your own work, which serve never deletes. Choose another --label, or delete those nodes yourself."));
    }

    private boolean mayLoad(Loader loader, Imports imports) {
        return !imports.isTaken(loader) || (replace && imports.holdsALoad(loader));
    }

    private String loadSamples(Imports imports) {
        List<String> patterns = new ArrayList<>();
        for (Sample sample : Sample.LOADED) {
            NetworkFile network = sample.read();
            // A file of the user's may have been loaded under a sample's label.
            boolean loads = !imports.isTaken(sample.loader())
                    || (imports.cameFrom(network, sample.loader()) && mayLoad(sample.loader(), imports));
            String deleted = loads ? imports.load(network, sample.loader()) : "";
            if (imports.cameFrom(network, sample.loader())) {
                patterns.add(deleted + "Illustrative sample: " + pattern(sample.loader(), network));
            } else {
                patterns.add(
                        "The label " + sample.loader().label() + " holds your own data, so its sample is not loaded.");
            }
        }
        EventSample.LOADED.forEach(sample -> patterns.add(imports.load(sample, replace)));
        return String.join("\n", patterns);
    }

    private void welcome(Ports ports, Path folder, String suggestions) {
        terminal.out()
                .printf(
                        """

                Neo4j Browser: %s
                Bolt:          %s
                Data:          %s

                %sOpen Neo4j Browser, %s, and paste one query at a time.
                %s
                Press Ctrl+C to stop.
                """,
                        ports.browserUri(),
                        ports.boltUri(),
                        folder,
                        access.notice(),
                        access.howToConnect(),
                        suggestions);
    }

    private static String pattern(Loader loader, NetworkFile network) {
        List<String> properties = new ArrayList<>(network.weighted() ? List.of(loader.weightProperty()) : List.of());
        properties.addAll(network.hasScores() ? Loader.SCORES : List.of());
        if (network.edges().time(0) != null) {
            properties.add(loader.timeProperty());
        }
        String label = Cypher.name(loader.label());
        return "(:" + label + " {name})-[:" + Cypher.name(loader.type())
                + (properties.isEmpty() ? "" : " {" + String.join(", ", properties) + "}") + "]->(:" + label + ")";
    }
}
