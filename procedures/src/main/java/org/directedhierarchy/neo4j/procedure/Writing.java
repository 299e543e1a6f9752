package org.directedhierarchy.neo4j.procedure;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.directedhierarchy.changes.internal.Changes;
import org.directedhierarchy.changes.internal.Earlier;
import org.directedhierarchy.engine.EdgeOutput;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.Values;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.neo4j.projection.OriginIndex;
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
                    " was written nowhere, because edges that are given as maps are not stored. List the relationships themselves, or give each map its `event`."));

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

    <T> T run(BiFunction<Run<R>, Written, T> row) {
        if (relationshipProperty(config).isPresent()) {
            call.keepRelationships();
        }
        return call.run(
                analysis, found -> store(found.requireConverged(), row), empty -> store(empty.withoutResult(), row));
    }

    private <T> T store(Run<R> run, BiFunction<Run<R>, Written, T> row) {
        long start = System.nanoTime();
        call.projection().selectCleared(work);
        Optional<Changes> changes = lineUp(run);
        Map<String, @Nullable Object> summary =
                new LinkedHashMap<>(changes.map(Changes::summary).orElse(Map.of()));
        Map<Output.Meaning, Values> linedUp = changes.map(Changes::values).orElse(Map.of());
        PropertyWriter nodes =
                writeNodes(run.network(), output -> linedUp.getOrDefault(output.meaning(), values(output, run)));

        PropertyWriter relationships = new PropertyWriter();
        Run<R> warned = run;
        Optional<String> property = relationshipProperty(config);
        if (property.isPresent()) {
            OriginIndex index = call.projection().index(run.network(), work);
            EdgeOutput<R> output = analysis.edgeOutput().orElseThrow();
            Values values = run.found().isPresent() ? output.values().apply(run) : NO_VALUES;
            RelationshipProperties marks =
                    new RelationshipProperties(call.projection().origins(), property.get(), values, relationships);
            if (changes.isPresent() && !output.onEveryEdge()) {
                summary.put("newCutCount", marks.countNewlyMarked(index, work));
            }
            marks.write(index, work);
            warned = index.size() > 0 || run.graph().edgeCount() == 0 ? run : run.and(NOTHING_TO_MARK);
        }

        Map<String, @Nullable Object> more =
                new HashMap<>(changes.map(Changes::forNextRun).orElse(Map.of()));
        summary.forEach((key, value) -> more.put("changes." + key, value));
        warned = writeResultNode(warned, more);
        Written written = new Written(
                nodes.written(),
                nodes.removed(),
                relationships.written(),
                relationships.removed(),
                Math.round((System.nanoTime() - start) / 1e6),
                changes.isPresent() ? summary : null);
        return row.apply(warned.replacing(changes.map(Changes::columns).orElse(Map.of())), written);
    }

    /** Without edges no node has a value, so every selected one loses what it had. */
    private Values values(Output<R> output, Run<R> run) {
        return run.found().map(output.values()).orElse(NO_VALUES);
    }

    /** Nothing without {@code trackChanges}, or on a first run. */
    private Optional<Changes> lineUp(Run<R> run) {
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
        analysis.outputs().forEach(output -> values.put(output.meaning(), values(output, run)));
        values.remove(Output.Meaning.OTHER);
        return Optional.of(Changes.of(earlier, run, values, analysis.stats(run).columns(), tracking::name));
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

    private Run<R> writeResultNode(Run<R> run, Map<String, @Nullable Object> more) {
        int keepResults = Math.max(config.get(WriteKeys.KEEP_RESULTS), config.get(WriteKeys.TRACK_CHANGES) ? 1 : 0);
        if (keepResults == 0) {
            return run;
        }
        work.phase("writing the result node");
        ResultHistory history = history();
        Run<R> warned = run.and(Warnings.ofTexts(history.keepNewest(keepResults - 1, work)));
        history.add(analysis.stats(warned).columns(), more);
        return warned;
    }

    private ResultHistory history() {
        return new ResultHistory(call.transaction(), config.get(WriteKeys.RESULT_NAME), analysis.name());
    }
}
