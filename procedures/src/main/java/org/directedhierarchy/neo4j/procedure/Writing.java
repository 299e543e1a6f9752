package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Run;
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

/** One call of a {@code write} procedure: it runs the analysis, and stores its properties and its result node. */
final class Writing<R> {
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
        return estimate.storing(
                WriteCost.staged(size.nodes(), properties) + WriteCost.staged(relationships, 1),
                WriteCost.committing(size.nodes(), properties) + WriteCost.committing(relationships, 1));
    }

    static Optional<String> relationshipProperty(Config config) {
        return config.find(WriteKeys.RELATIONSHIP_PROPERTY).flatMap(name -> name);
    }

    <T> T run(BiFunction<Run<R>, Written, T> row) {
        Optional<String> relationshipProperty = relationshipProperty(config);
        if (relationshipProperty.isPresent()) {
            call.keepRelationships();
        }
        Run<R> run = call.run(analysis).requireConverged();
        long start = System.nanoTime();
        PropertyWriter nodes = writeNodes(run);
        PropertyWriter relationships = new PropertyWriter();
        if (relationshipProperty.isPresent()) {
            run = run.and(writeRelationships(run, relationshipProperty.get(), relationships));
        }
        run = writeResultNode(run);
        long millis = Math.round((System.nanoTime() - start) / 1e6);
        return row.apply(
                run,
                new Written(
                        nodes.written(), nodes.removed(), relationships.written(), relationships.removed(), millis));
    }

    private PropertyWriter writeNodes(Run<R> run) {
        List<NodeProperties.Column> columns = analysis.outputs().stream()
                .flatMap(output -> output
                        .property(config)
                        .map(name ->
                                new NodeProperties.Column(name, output.values().apply(run.result())))
                        .stream())
                .toList();
        PropertyWriter writer = new PropertyWriter();
        new NodeProperties(call.transaction(), columns, writer)
                .write(run.network().nodeIds(), run.network().excludedNodeIds(), work);
        return writer;
    }

    private Warnings writeRelationships(Run<R> run, String property, PropertyWriter writer) {
        RelationshipIndex index = call.projection().relationships(run.network(), work);
        Values values = analysis.edgeOutput().orElseThrow().values().apply(run);
        new RelationshipProperties(call.transaction(), property, values, writer).write(index, work);
        return index.size() > 0
                ? Warnings.NONE
                : Warnings.of(
                        Diagnostic.of(
                                "nothingToMark",
                                WriteKeys.RELATIONSHIP_PROPERTY.term(),
                                " was written nowhere, because edges that are given as maps are not stored. List the relationships themselves."));
    }

    private Run<R> writeResultNode(Run<R> run) {
        int keepResults = config.get(WriteKeys.KEEP_RESULTS);
        if (keepResults == 0) {
            return run;
        }
        work.phase("writing the result node");
        ResultHistory history =
                new ResultHistory(call.transaction(), config.get(WriteKeys.RESULT_NAME), analysis.name());
        Run<R> warned = run.and(Warnings.ofTexts(history.keepNewest(keepResults - 1, work)));
        history.add(analysis.stats(warned).columns());
        return warned;
    }
}
