package org.directedhierarchy.neo4j.procedure;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.directedhierarchy.changes.internal.Changes;
import org.directedhierarchy.changes.internal.Earlier;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.StatsRow;
import org.directedhierarchy.engine.Values;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.neo4j.projection.RelationshipIndex;
import org.directedhierarchy.neo4j.store.NodeProperties;
import org.directedhierarchy.neo4j.store.PropertyWriter;
import org.directedhierarchy.neo4j.store.RelationshipProperties;
import org.directedhierarchy.neo4j.store.ResultHistory;
import org.directedhierarchy.neo4j.store.WriteCost;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** One call of a {@code write} procedure: it runs the analysis, and stores its properties and its result node. */
final class Writing<R> {
    private static final Values NO_VALUES = index -> null;
    private static final Warnings NOTHING_TO_MARK = Warnings.of(
            Diagnostic.of(
                    "nothingToMark",
                    WriteKeys.RELATIONSHIP_PROPERTY.term(),
                    " was written nowhere, because edges that are given as maps are not stored. List the relationships themselves."));

    /** A run with the warnings of its writing, and with those of its columns that lining up has changed. */
    private record Stored<S>(Run<S> run, Written written, Map<String, Object> linedUpColumns) {}

    private final WritableAnalysis<R> analysis;
    private final CypherCall call;
    private final Config config;
    private final Work work;

    Writing(WritableAnalysis<R> analysis, CypherCall call) {
        this.analysis = analysis;
        this.call = call;
        this.config = call.engine().config();
        this.work = call.engine().work();
    }

    /** The estimate with what Neo4j needs for the properties that the configuration asks for. */
    static MemoryEstimate addTo(
            MemoryEstimate estimate, WritableAnalysis<?> analysis, Config config, NetworkSize size) {
        int properties = analysis.propertyCount(config);
        boolean onEveryEdge = relationshipProperty(config).isPresent()
                && analysis.edgeOutput().orElseThrow().onEveryEdge();
        long relationships = onEveryEdge ? size.edges() : 0;
        long tracking = config.find(WriteKeys.TRACK_CHANGES).orElse(false) ? Changes.bytes(size.nodes()) : 0;
        return estimate.storing(
                tracking + WriteCost.staged(size.nodes(), properties) + WriteCost.staged(relationships, 1),
                WriteCost.committing(size.nodes(), properties) + WriteCost.committing(relationships, 1));
    }

    static Optional<String> relationshipProperty(Config config) {
        return config.find(WriteKeys.RELATIONSHIP_PROPERTY).flatMap(name -> name);
    }

    <T extends StatsRow> T run(Class<T> type, BiFunction<Run<R>, Written, T> row) {
        if (relationshipProperty(config).isPresent()) {
            call.keepRelationships();
        }
        return call.run(analysis, found -> store(found.requireConverged(), row), empty -> clear(empty, type));
    }

    private <T extends StatsRow> T store(Run<R> run, BiFunction<Run<R>, Written, T> row) {
        Stored<R> stored = store(
                run,
                output -> output.values().apply(run.result()),
                () -> analysis.edgeOutput().orElseThrow().values().apply(run),
                analysis::stats);
        return StatsRows.with(row.apply(stored.run(), stored.written()), stored.linedUpColumns());
    }

    /** Without edges no node has a value, so every selected one loses what it had. */
    private <S, T extends StatsRow> T clear(Run<S> empty, Class<T> type) {
        // The row of stats is the one that the row of write extends.
        Class<? extends StatsRow> stats = type.getSuperclass().asSubclass(StatsRow.class);
        Stored<S> stored = store(empty, output -> NO_VALUES, () -> NO_VALUES, run -> StatsRows.blank(stats, run));
        return StatsRows.with(
                StatsRows.blank(type, stored.run()), stored.written().columns());
    }

    private <S> Stored<S> store(
            Run<S> run,
            Function<Output<R>, Values> nodeValues,
            Supplier<Values> edgeValues,
            Function<Run<S>, StatsRow> stats) {
        long start = System.nanoTime();
        Optional<Changes> changes = lineUp(run, nodeValues, stats);
        Map<String, @Nullable Object> summary =
                new LinkedHashMap<>(changes.map(Changes::summary).orElse(Map.of()));
        Map<Output.Meaning, Values> linedUp = changes.map(Changes::values).orElse(Map.of());
        PropertyWriter nodes =
                writeNodes(run.network(), output -> linedUp.getOrDefault(output.meaning(), nodeValues.apply(output)));

        PropertyWriter relationships = new PropertyWriter();
        Run<S> warned = run;
        Optional<String> property = relationshipProperty(config);
        if (property.isPresent()) {
            RelationshipIndex index = call.projection().relationships(run.network(), work);
            RelationshipProperties marks =
                    new RelationshipProperties(call.transaction(), property.get(), edgeValues.get(), relationships);
            if (changes.isPresent() && !analysis.edgeOutput().orElseThrow().onEveryEdge()) {
                summary.put("newCutCount", marks.countNewlyMarked(index, work));
            }
            marks.write(index, work);
            warned = index.size() > 0 || run.graph().edgeCount() == 0 ? run : run.and(NOTHING_TO_MARK);
        }

        Map<String, @Nullable Object> more =
                new HashMap<>(changes.map(Changes::forNextRun).orElse(Map.of()));
        summary.forEach((key, value) -> more.put("changes." + key, value));
        warned = writeResultNode(warned, stats, more);
        Written written = new Written(
                nodes.written(),
                nodes.removed(),
                relationships.written(),
                relationships.removed(),
                Math.round((System.nanoTime() - start) / 1e6),
                changes.isPresent() ? summary : null);
        return new Stored<>(warned, written, changes.map(Changes::columns).orElse(Map.of()));
    }

    /** Nothing without {@code trackChanges}, or on a first run. */
    private <S> Optional<Changes> lineUp(
            Run<S> run, Function<Output<R>, Values> nodeValues, Function<Run<S>, StatsRow> stats) {
        if (!config.get(WriteKeys.TRACK_CHANGES)) {
            return Optional.empty();
        }
        Tracking tracking = new Tracking(call, run.network());
        Earlier earlier = tracking.read(analysis.outputs(), history());
        if (earlier.isNothing()) {
            return Optional.empty();
        }
        work.phase("lining up with the earlier values");
        Map<Output.Meaning, Values> values = new EnumMap<>(Output.Meaning.class);
        analysis.outputs().forEach(output -> values.put(output.meaning(), nodeValues.apply(output)));
        values.remove(Output.Meaning.OTHER);
        return Optional.of(Changes.of(earlier, run, values, stats.apply(run).columns(), tracking::name));
    }

    private PropertyWriter writeNodes(Network network, Function<Output<R>, Values> values) {
        List<NodeProperties.Column> columns = analysis.outputs().stream()
                .flatMap(output ->
                        output
                                .property(config)
                                .map(name -> new NodeProperties.Column(name, values.apply(output)))
                                .stream())
                .toList();
        PropertyWriter writer = new PropertyWriter();
        new NodeProperties(call.transaction(), columns, writer).write(call.projection(), network.nodeIds(), work);
        return writer;
    }

    private <S> Run<S> writeResultNode(
            Run<S> run, Function<Run<S>, StatsRow> stats, Map<String, @Nullable Object> more) {
        int keepResults = Math.max(config.get(WriteKeys.KEEP_RESULTS), config.get(WriteKeys.TRACK_CHANGES) ? 1 : 0);
        if (keepResults == 0) {
            return run;
        }
        work.phase("writing the result node");
        ResultHistory history = history();
        Run<S> warned = run.and(Warnings.ofTexts(history.keepNewest(keepResults - 1, work)));
        history.add(stats.apply(warned).columns(), more);
        return warned;
    }

    private ResultHistory history() {
        return new ResultHistory(call.transaction(), config.get(WriteKeys.RESULT_NAME), analysis.name());
    }
}
