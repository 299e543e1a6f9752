package org.directedhierarchy.benchmark.speed;

import java.nio.file.Path;
import java.util.List;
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
            "The command line, as a whole process", "Edges", "Started from", "Peer", "Ours", "Theirs", "Ours / theirs");

    private CommandBenchmark(Python python) {
        this.python = python;
    }

    public static void run(Path root, Python python) {
        CommandBenchmark benchmark = new CommandBenchmark(python);
        Path launcher = root.resolve("hierarchy");
        Path unpacked = root.resolve("benchmarks/target/archive");
        Processes.output(List.of("unzip", "-q", "-o", root.resolve(ARCHIVE).toString(), "-d", unpacked.toString()));
        benchmark.row(100, "A checkout", launcher, "compare", 9);
        benchmark.row(100, "The archive", unpacked.resolve("directed-hierarchy/hierarchy"), "compare", 9);
        benchmark.row(200_000, "A checkout", launcher, "magnetic", 3);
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

    private void row(int nodeCount, String origin, Path launcher, String peer, int runs) {
        Digraph graph = Networks.planted(nodeCount);
        Path file = EdgeFile.write(graph);
        Timing.Pair times = Timing.inTurn(
                runs,
                () -> time(List.of(launcher.toString(), "analyze", file.toString())),
                () -> time(python.baselineCommand(peer, file)));
        table.row(
                Amounts.count(graph.edgeCount()),
                origin,
                "`" + peer + "`",
                Table.millis(times.first()),
                Table.millis(times.second()),
                Table.ratio(times.first() / times.second()));
    }

    private static double time(List<String> command) {
        return Timing.millis(() -> Processes.output(command));
    }
}
