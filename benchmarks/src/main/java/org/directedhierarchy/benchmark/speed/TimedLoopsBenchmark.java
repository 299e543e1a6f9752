package org.directedhierarchy.benchmark.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.file.EdgeList;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.network.internal.FileSource;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.loops.internal.LoopsAnalysis;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Vocabulary;
import org.directedhierarchy.work.Supervisor;

/** Loops in time order, against reading the file and at ten times its size. Both run in this process, warm. */
public final class TimedLoopsBenchmark {
    private static final int TURNS = 9;
    private static final int COPIES = 10;
    private static final FileOptions COLUMNS = FileOptions.weightedBy("amount", "day");
    private static final Config KEYS = Config.parse(
            Map.of("timeProperty", "day", "within", 30, "relationshipWeightProperty", "amount", "maxLoops", 1_000_000),
            LoopsAnalysis.INSTANCE.keys());

    private TimedLoopsBenchmark() {}

    /** Takes a file of {@code source,target,amount,day}. */
    public static void run(Path payments) {
        if (!Files.exists(payments)) {
            System.err.println("Left out, because there is no " + payments + ".");
            return;
        }
        FileSource once = source(payments);
        FileSource tenfold = source(repeated(payments));
        Table table = Table.start(
                "Loops in time order, within 30 days", "Search", "Loops", "Time", "Against", "Its time", "Ratio");
        row(table, once, "Reading the file", () -> Timing.millis(() -> NetworkFile.read(payments, COLUMNS)));
        row(table, tenfold, "The search of one tenth", () -> Timing.millis(() -> search(once)));
    }

    private static void row(Table table, FileSource events, String rival, DoubleSupplier rivalsTime) {
        Timing.warmMedian(1, rivalsTime);
        Timing.Pair times = Timing.inTurn(TURNS, () -> Timing.millis(() -> search(events)), rivalsTime);
        table.row(
                Amounts.count(events.rowCount(), "payment"),
                Amounts.count(search(events)),
                Table.millis(times.first()),
                rival,
                Table.millis(times.second()),
                Table.decimal(times.first() / times.second(), 2) + "×");
    }

    private static long search(FileSource source) {
        try (Call call = new Call(KEYS, source, Supervisor.none(), Vocabulary.KEYS)) {
            return LoopsAnalysis.INSTANCE.stats(call.run(LoopsAnalysis.INSTANCE)).loopCount;
        }
    }

    private static FileSource source(Path file) {
        EdgeList rows = NetworkFile.read(file, COLUMNS).edges();
        return FileSource.of(rows, NodeNumbering.of(rows.names()), KEYS);
    }

    /** The same accounts make the same payments again and again, over ten times the days. */
    private static Path repeated(Path payments) {
        try {
            List<String> lines = Files.readAllLines(payments);
            List<String> rows = lines.subList(1, lines.size());
            long days = rows.stream().mapToLong(TimedLoopsBenchmark::day).max().orElseThrow();
            Path file = Files.createTempFile("payments", ".csv");
            file.toFile().deleteOnExit();
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write(lines.get(0) + "\n");
                for (int copy = 0; copy < COPIES; copy++) {
                    for (String row : rows) {
                        out.write(row.substring(0, row.lastIndexOf(',') + 1) + (day(row) + copy * days) + "\n");
                    }
                }
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long day(String row) {
        return Long.parseLong(row.substring(row.lastIndexOf(',') + 1));
    }
}
