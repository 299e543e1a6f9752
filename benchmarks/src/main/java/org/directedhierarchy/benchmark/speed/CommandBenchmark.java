package org.directedhierarchy.benchmark.speed;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.benchmark.measure.Processes;
import org.directedhierarchy.benchmark.measure.Python;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.EdgeFile;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;

/** The whole process of {@code hierarchy analyze}, beside a whole SciPy script on the same file. */
public final class CommandBenchmark {
    private static final String ARCHIVE = "cli/target/directed-hierarchy-cli.zip";

    private final Python python;
    private final Table table = Table.start(
            "The command line, as a whole process", "Edges", "Run", "Peer", "Ours", "Theirs", "Ours / theirs");

    private CommandBenchmark(Python python) {
        this.python = python;
    }

    public static void run(Path root, Python python) {
        CommandBenchmark benchmark = new CommandBenchmark(python);
        Path launcher = root.resolve("hierarchy");
        Path unpacked = root.resolve("benchmarks/target/archive");
        Processes.output(List.of("unzip", "-q", "-o", root.resolve(ARCHIVE).toString(), "-d", unpacked.toString()));
        benchmark.row(100, "From a checkout", file -> time(launcher, "analyze", file), "compare", 9);
        benchmark.row(
                100,
                "From the archive",
                file -> time(unpacked.resolve("directed-hierarchy/hierarchy"), "analyze", file),
                "compare",
                9);
        benchmark.row(200_000, "`analyze`", file -> time(launcher, "analyze", file), "magnetic", 3);
        benchmark.row(
                200_000,
                "`analyze --no-compare`",
                file -> time(launcher, "analyze", file, "--no-compare"),
                "magnetic",
                3);
        benchmark.row(
                200_000, "Start-up and reading", file -> Timing.millis(() -> untilRead(launcher, file)), "trophic", 3);
    }

    /** 200 networks of about 1,000 edges in one command, beside a command for each. */
    public static void many(Path root) {
        String launcher = root.resolve("hierarchy").toString();
        List<String> files = IntStream.range(0, 200)
                .mapToObj(network ->
                        EdgeFile.write(Networks.planted(100 + network % 7)).toString())
                .toList();
        Table table = Table.start("200 networks", "Command", "Together", "Singly", "Singly / together");
        for (String command : List.of("analyze", "levels", "rank")) {
            double together = time(
                    Stream.concat(Stream.of(launcher, command), files.stream()).toList());
            // Every tenth stands for ten.
            double singly = 10
                    * IntStream.range(0, files.size() / 10)
                            .mapToDouble(index -> time(List.of(launcher, command, files.get(10 * index))))
                            .sum();
            table.row(command, Table.millis(together), Table.millis(singly), Table.ratio(singly / together));
        }
    }

    private void row(int nodeCount, String origin, ToDoubleFunction<Path> ours, String peer, int runs) {
        Digraph graph = Networks.planted(nodeCount);
        Path file = EdgeFile.write(graph);
        Timing.Pair times =
                Timing.inTurn(runs, () -> ours.applyAsDouble(file), () -> time(python.baselineCommand(peer, file)));
        table.row(
                Amounts.count(graph.edgeCount()),
                origin,
                "`" + peer + "`",
                Table.millis(times.first()),
                Table.millis(times.second()),
                Table.ratio(times.first() / times.second()));
    }

    /** An empty line ends the account of the file, once its network is assembled. */
    private static void untilRead(Path launcher, Path file) {
        Process process = Processes.start(List.of(launcher.toString(), "analyze", file.toString()));
        Timing.require(
                process.inputReader(StandardCharsets.UTF_8).lines().anyMatch(String::isEmpty),
                "The file was not read.");
        process.destroy();
    }

    private static double time(Object... command) {
        return time(Stream.of(command).map(String::valueOf).toList());
    }

    private static double time(List<String> command) {
        return Timing.millis(() -> Processes.output(command));
    }
}
