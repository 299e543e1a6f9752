package org.directedhierarchy.cli.network;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.file.EdgeList;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.internal.annotate.Annotations;
import org.directedhierarchy.cli.network.internal.FileSource;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.explain.internal.Pull;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.selection.internal.Criteria;
import org.directedhierarchy.selection.internal.FlagKeys;
import org.directedhierarchy.selection.internal.ScoreKeys;

/** A file's network, analysed by the engine in this process. */
public final class FileNetwork {
    private static final double SPARE_SHARE_OF_HEAP = 0.1;

    private final Path path;
    private final NodeNumbering numbering;
    private final FileSource source;
    private final EdgeList rows;
    private final Request request;
    private final Flags flags;
    /** Is told of each step, and how to ask for its status. */
    private final BiConsumer<String, Supplier<String>> progress;

    FileNetwork(NetworkFile file, Request request, Flags flags, BiConsumer<String, Supplier<String>> progress) {
        this.path = file.path();
        this.numbering = NodeNumbering.of(file.edges().names());
        this.request = request;
        this.flags = flags;
        this.progress = progress;
        this.source = FileSource.of(
                file.edges(),
                numbering,
                Config.parse(
                        request.keys(hasDraws(file.edges()) ? Map.of(FlagKeys.DRAW.name(), "draw") : Map.of()),
                        Key.join(SubgraphKeys.EVERY_COMPONENT, List.of(FlagKeys.DRAW))));
        this.rows = file.edges();
    }

    /** The edges as the file has them. */
    public EdgeList rows() {
        return rows;
    }

    public String fileName() {
        return String.valueOf(path.getFileName());
    }

    public boolean isWeighted() {
        return source.graph().isWeighted();
    }

    public boolean hasDraws() {
        Digraph draws = source.selected().particulars().parts().get(FlagKeys.DRAW.name());
        return draws != null && draws.edgeCount() > 0;
    }

    private static boolean hasDraws(EdgeList rows) {
        return IntStream.range(0, rows.size()).anyMatch(rows::isDraw);
    }

    /** A note for a file in which a fifth or more of the rows are repeats that do not count. */
    Optional<String> repeatsNote() {
        long repeats = isWeighted() ? 0 : source.repeatCount();
        return 5 * repeats < source.rowCount()
                ? Optional.empty()
                : Optional.of(Amounts.count(repeats) + " of the " + Amounts.count(source.rowCount(), "row")
                        + (repeats == 1 ? " repeats" : " repeat")
                        + " another, and each edge is taken once. If every row is an event, add --count.");
    }

    /** Runs an analysis, whether or not its solver converges. */
    public <R> Run<R> run(String step, Analysis<R> analysis, Map<String, Object> keys) {
        Config config = Config.parse(
                request.keys(keys),
                Key.join(analysis.keys(), keys.containsKey(Pull.NODE.name()) ? List.of(Pull.NODE) : List.of()));
        boolean needsRows =
                (rows.time(0) != null && Criteria.of(config).keepsEvents()) || config.isGiven(ScoreKeys.SCORES);
        return run(step, analysis, config, needsRows ? FileSource.of(rows, numbering, config) : source);
    }

    /** The same, with properties that the command's options give to nodes and edges. */
    public <R> Run<R> run(String step, Analysis<R> analysis, Map<String, Object> keys, Annotations annotations) {
        Config config = Config.parse(request.keys(keys), analysis.keys());
        return run(step, analysis, config, source.annotated(annotations));
    }

    /**
     * The same, as if the file had no weights. Where the heap has room to spare it starts at once, and uses the threads
     * that the caller's next analysis leaves idle. Otherwise it runs when its result is asked for.
     */
    public <R> Supplier<Run<R>> startUnweighted(String step, Analysis<R> analysis, Map<String, Object> keys) {
        FileSource unweighted = source.unweighted();
        Config config = Config.parse(request.unweighted().keys(keys), analysis.keys());
        long bytes = MemoryEstimate.of(analysis, config, NetworkSize.of(unweighted.graph()))
                .most();
        if (bytes > SPARE_SHARE_OF_HEAP * Runtime.getRuntime().maxMemory()) {
            return () -> run(step, analysis, config, unweighted);
        }
        ProcessSupervisor supervisor = new ProcessSupervisor();
        CompletableFuture<Run<R>> running = CompletableFuture.supplyAsync(
                () -> call(config, unweighted, supervisor).run(analysis));
        return () -> {
            progress.accept(step, supervisor::status);
            try {
                return running.join();
            } catch (CompletionException failure) {
                throw ExceptionUtils.asRuntimeException(failure.getCause());
            }
        };
    }

    /** Every node's name. */
    public List<String> names() {
        return numbering.names();
    }

    /** The name of a node of a run's graph. */
    public String name(Run<?> run, int node) {
        return numbering.names().get((int) run.network().nodeIds()[node]);
    }

    /** The nodes of a run's graph, in the order in which the file first names them. */
    public IntStream inFileOrder(Run<?> run) {
        return IntStream.range(0, numbering.names().size())
                .map(place -> Arrays.binarySearch(run.network().nodeIds(), numbering.node(place)))
                .filter(node -> node >= 0);
    }

    private <R> Run<R> run(String step, Analysis<R> analysis, Config config, Source chosen) {
        ProcessSupervisor supervisor = new ProcessSupervisor();
        progress.accept(step, supervisor::status);
        return call(config, chosen, supervisor).run(analysis);
    }

    private Call call(Config config, Source chosen, ProcessSupervisor supervisor) {
        return new Call(config, chosen, supervisor, flags);
    }
}
