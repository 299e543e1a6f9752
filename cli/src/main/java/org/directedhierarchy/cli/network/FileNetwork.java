package org.directedhierarchy.cli.network;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.file.EdgeList;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.terminal.Progress;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.GraphSource;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/** A file's network, analysed by the engine in this process. */
public final class FileNetwork {
    private final Path path;
    private final NodeNumbering numbering;
    private final Digraph graph;
    private final Request request;
    private final Flags flags;
    private final Progress progress;

    FileNetwork(NetworkFile file, Request request, Flags flags, Progress progress) {
        this.path = file.path();
        this.numbering = NodeNumbering.of(file.edges().names());
        this.request = request;
        this.flags = flags;
        this.progress = progress;
        EdgeList edges = file.edges();
        DigraphBuilder builder = new DigraphBuilder(file.weighted() ? Aggregation.SUM : Aggregation.SINGLE);
        for (int edge = 0; edge < edges.size(); edge++) {
            builder.add(numbering.node(edges.source(edge)), numbering.node(edges.target(edge)), edges.weight(edge));
        }
        this.graph = builder.build(numbering.names().size(), Work.sequential());
    }

    public String fileName() {
        return String.valueOf(path.getFileName());
    }

    public boolean isWeighted() {
        return graph.isWeighted();
    }

    /** Runs an analysis, whether or not its solver converges. */
    public <R> Run<R> run(String step, Analysis<R> analysis, Map<String, Object> keys) {
        return run(step, analysis, request.weighted(keys), graph);
    }

    /** The same, as if the file had no weights. */
    public <R> Run<R> runUnweighted(String step, Analysis<R> analysis, Map<String, Object> keys) {
        return run(step, analysis, request.unweighted(keys), graph.unweighted());
    }

    /** The name of a node of a run's graph. */
    public String name(Run<?> run, int node) {
        return numbering.names().get((int) run.network().nodeIds()[node]);
    }

    /** The nodes of a run's graph, in the order in which the file first names them. */
    public IntStream inFileOrder(Run<?> run) {
        return IntStream.range(0, graph.nodeCount())
                .map(place -> Arrays.binarySearch(run.network().nodeIds(), numbering.node(place)))
                .filter(node -> node >= 0);
    }

    private <R> Run<R> run(String step, Analysis<R> analysis, Map<String, Object> keys, Digraph chosen) {
        ProcessSupervisor supervisor = new ProcessSupervisor();
        progress.step(step, supervisor::status);
        Source source = new GraphSource(chosen, numbering.names()::get);
        return new Call(Config.parse(keys, analysis.keys()), source, supervisor, flags).run(analysis);
    }
}
