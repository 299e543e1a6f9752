package org.directedhierarchy.neo4j.procedure.loops;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.loops.internal.Loop;
import org.directedhierarchy.loops.internal.LoopListing;
import org.directedhierarchy.loops.internal.Loops;
import org.directedhierarchy.loops.internal.LoopsAnalysis;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.procedure.Rows;
import org.directedhierarchy.neo4j.procedure.Written;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.loops.*}. */
public class LoopsProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.loops.stream", mode = Mode.READ)
    @Description("Short loops of nodes, the shortest first, and if asked in the order of their relationships' times.")
    public Stream<Found> loopsStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        boolean withRelationships = yieldsOrigins();
        return edges(
                LoopListing.INSTANCE,
                config,
                rows -> rows.result()
                        .list()
                        .mapMulti((loop, found) ->
                                row(loop, rows, withRelationships).ifPresent(found)));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.loops.stats", mode = Mode.READ)
    @Description("How many short loops there are of each length, and how many nodes they hold.")
    public Stream<LoopsAnalysis.Stats> loopsStats(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(LoopsAnalysis.INSTANCE, config, LoopsAnalysis.Stats::new);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.loops.write", mode = Mode.WRITE)
    @Description("Stores the number of short loops through each node, and yields the statistics.")
    public Stream<Write> loopsWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(LoopsAnalysis.INSTANCE, config, Write::new);
    }

    /** A loop of which a node has been deleted meanwhile has no row. */
    private Optional<Found> row(Loop loop, Rows<Loops> rows, boolean withRelationships) {
        List<Node> nodes = rows.nodes(loop.nodes());
        long[] origins = withRelationships ? rows.originsOf(loop, rows.result()) : new long[0];
        List<String> warnings = loop.isCutOff()
                ? List.of(LoopListing.cutOff(rows.run().call().config()).toString())
                : List.of();
        return nodes.size() < loop.nodes().length
                ? Optional.empty()
                : Optional.of(new Found(
                        nodes,
                        rows.origins().relationships(origins),
                        nodes.size(),
                        loop.weight(),
                        loop.firstTime(),
                        loop.lastTime(),
                        warnings,
                        rows.origins().eventNodes(origins)));
    }

    /** A row of {@code stream}. Only the last can have a warning: that {@code maxLoops} has left more out. */
    public record Found(
            List<Node> nodes,
            List<Relationship> relationships,
            long length,
            double weight,
            @Nullable Object firstTime,
            @Nullable Object lastTime,
            List<String> warnings,
            List<Node> events) {}

    /** The row of {@code write}. */
    public static final class Write extends LoopsAnalysis.Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;
        public final @Nullable Map<String, @Nullable Object> changes;

        Write(Run<LoopsAnalysis.Result> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
            changes = written.changes();
        }
    }
}
