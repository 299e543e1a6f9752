package org.directedhierarchy.neo4j.procedure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.directedhierarchy.changes.internal.Changes;
import org.directedhierarchy.changes.internal.Earlier;
import org.directedhierarchy.changes.internal.Heights;
import org.directedhierarchy.engine.EdgeOutput;
import org.directedhierarchy.engine.MemoryEstimate;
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
import org.directedhierarchy.neo4j.store.StoredLoops;
import org.directedhierarchy.neo4j.store.WriteCost;
import org.directedhierarchy.selection.internal.Criteria;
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
    /** The column {@code changes}. */
    private final Map<String, @Nullable Object> summary = new LinkedHashMap<>();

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

    /** Events in time order know their own. */
    static boolean needsOrigins(Config config) {
        return relationshipProperty(config).isPresent()
                || (config.find(WriteKeys.KEEP_LOOPS).orElse(false)
                        && !Criteria.of(config).keepsEvents());
    }

    private static Optional<String> relationshipProperty(Config config) {
        return config.find(WriteKeys.RELATIONSHIP_PROPERTY).flatMap(name -> name);
    }

    <T> T run(BiFunction<Run<R>, Written, T> row) {
        if (needsOrigins(config)) {
            call.keepRelationships();
        }
        return call.run(
                analysis, found -> store(found.requireConverged(), row), empty -> store(empty.withoutResult(), row));
    }

    private <T> T store(Run<R> run, BiFunction<Run<R>, Written, T> row) {
        long start = System.nanoTime();
        call.projection().selectCleared(work);
        Tracking tracking = new Tracking(call, run.network());
        ResultHistory history = new ResultHistory(
                call.transaction(), config.find(WriteKeys.RESULT_NAME).orElse(""), analysis.name());
        Map<Output.Meaning, Values> values = new EnumMap<>(Output.Meaning.class);
        analysis.outputs().forEach(output -> values.put(output.meaning(), values(output, run)));
        values.remove(Output.Meaning.OTHER);
        Optional<Changes> changes = lineUp(run, values, tracking, history);
        changes.ifPresent(found -> {
            summary.putAll(found.summary());
            values.putAll(found.values());
        });
        Optional<StoredLoops> loops =
                keepsLoops() ? Optional.of(LoopKeeping.store(run, call, tracking, history)) : Optional.empty();
        loops.ifPresent(stored -> summary.putAll(stored.endTheRest()));
        PropertyWriter nodes =
                writeNodes(run, values, changes.map(Changes::moves).orElse(NO_VALUES));
        PropertyWriter relationships = new PropertyWriter();
        Run<R> warned = run.and(changes.map(Changes::warnings).orElse(Warnings.NONE))
                .and(loops.map(StoredLoops::warnings).orElse(Warnings.NONE))
                .and(relationshipProperty(config)
                        .map(property -> writeRelationships(run, property, changes.isPresent(), relationships))
                        .orElse(Warnings.NONE));
        int keepResults = Math.max(config.get(WriteKeys.KEEP_RESULTS), WriteKeys.needsResult(config) ? 1 : 0);
        if (keepResults > 0) {
            work.phase("writing the result node");
            Map<String, @Nullable Object> more =
                    new HashMap<>(changes.map(Changes::forNextRun).orElse(Map.of()));
            summary.forEach((key, value) -> more.put("changes." + key, value));
            more.putAll(Heights.checksum(
                    Heights.written(analysis.outputs(), config).map(values::get).orElse(NO_VALUES),
                    run.graph().nodeCount(),
                    tracking::identity,
                    work));
            warned = warned.and(Warnings.ofTexts(history.keepNewest(keepResults - 1, work)));
            history.add(analysis.stats(warned).columns(), more);
            loops.ifPresent(stored -> history.oldest(work).ifPresent(stored::deleteEndedBefore));
        }
        Written written = new Written(
                nodes.written(),
                nodes.removed(),
                relationships.written(),
                relationships.removed(),
                Math.round((System.nanoTime() - start) / 1e6),
                summary.isEmpty() ? null : summary);
        return row.apply(warned.replacing(changes.map(Changes::columns).orElse(Map.of())), written);
    }

    private boolean keepsLoops() {
        return config.find(WriteKeys.KEEP_LOOPS).orElse(false);
    }

    /** Without edges no node has a value, so every selected one loses what it had. */
    private Values values(Output<R> output, Run<R> run) {
        return run.found().map(output.values()).orElse(NO_VALUES);
    }

    /** Nothing without {@code trackChanges}, or on a first run. */
    private Optional<Changes> lineUp(
            Run<R> run, Map<Output.Meaning, Values> values, Tracking tracking, ResultHistory history) {
        if (!config.get(WriteKeys.TRACK_CHANGES)) {
            return Optional.empty();
        }
        Earlier earlier = tracking.read(analysis.outputs(), history);
        if (earlier.isNothing()) {
            return Optional.empty();
        }
        work.phase("lining up with the earlier values");
        return Optional.of(Changes.of(earlier, run, values, analysis.stats(run).columns(), tracking));
    }

    private PropertyWriter writeNodes(Run<R> run, Map<Output.Meaning, Values> linedUp, Values moves) {
        List<NodeProperties.Column> columns = new ArrayList<>();
        for (Output<R> output : analysis.outputs()) {
            output.property(config)
                    .ifPresent(name -> columns.add(new NodeProperties.Column(
                            name, linedUp.getOrDefault(output.meaning(), values(output, run)))));
        }
        config.find(WriteKeys.CHANGE_PROPERTY)
                .flatMap(name -> name)
                .ifPresent(name -> columns.add(new NodeProperties.Column(name, moves)));
        PropertyWriter writer = new PropertyWriter();
        new NodeProperties(call.transaction(), columns, writer)
                .write(call.projection(), run.network().nodeIds(), work);
        return writer;
    }

    private Warnings writeRelationships(Run<R> run, String property, boolean tracks, PropertyWriter writer) {
        OriginIndex index = call.projection().index(run.network(), work);
        EdgeOutput<R> output = analysis.edgeOutput().orElseThrow();
        Values values = run.found().isPresent() ? output.values().apply(run) : NO_VALUES;
        RelationshipProperties marks =
                new RelationshipProperties(call.projection().origins(), property, values, writer);
        if (tracks && !output.onEveryEdge()) {
            summary.put("newCutCount", marks.countNewlyMarked(index, work));
        }
        marks.write(index, work);
        return index.size() > 0 || run.graph().edgeCount() == 0 ? Warnings.NONE : NOTHING_TO_MARK;
    }
}
