package org.directedhierarchy.neo4j.procedure.cycles;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.cycles.CyclesAnalysis;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.loops.internal.LoopListing;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.procedure.Rows;
import org.directedhierarchy.neo4j.procedure.SummaryRow;
import org.directedhierarchy.neo4j.procedure.Written;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.cycles.*}. */
public class CyclesProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.cycles.stream", mode = Mode.READ)
    @Description("The members of each cycle of groups that pass flow round, with their stages.")
    public Stream<Member> cyclesStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(CyclesAnalysis.INSTANCE, config, rows -> ofEachCycle(rows, Member::rows));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.cycles.stats", mode = Mode.READ)
    @Description("The cycles of groups in a network: their stages, their share of the edges and the evidence for them.")
    public Stream<CyclesAnalysis.Stats> cyclesStats(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(CyclesAnalysis.INSTANCE, config, run -> new CyclesAnalysis.Stats(pointingToLoops(run)));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.cycles.write", mode = Mode.WRITE)
    @Description("Stores each member's cycle and stage as properties, and yields the statistics.")
    public Stream<Write> cyclesWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(CyclesAnalysis.INSTANCE, config, (run, written) -> new Write(pointingToLoops(run), written));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.cycles.relationships", mode = Mode.READ)
    @Description("The edges that carry each cycle from one stage to the next.")
    public Stream<Step> cyclesRelationships(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return edges(CyclesAnalysis.INSTANCE, config, rows -> ofEachCycle(rows, Step::rows));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.cycles.summary", mode = Mode.READ)
    @Description("Each cycle as a ring of stages and the flows between them, as a small graph for Neo4j Browser.")
    public Stream<SummaryRow> cyclesSummary(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(
                CyclesAnalysis.INSTANCE,
                SummaryRow.KEYS,
                config,
                rows -> Stream.of(Rings.of(pointingToLoops(rows.run()))));
    }

    /** Whoever asks for cycles and gets none may have meant single loops. */
    private static Run<Cycles> pointingToLoops(Run<Cycles> run) {
        return run.found().filter(found -> found.cycles().isEmpty()).isPresent()
                ? run.and(LoopListing.pointerFor(run.graph(), run.call().work()))
                : run;
    }

    /** Joined in halves, since {@code flatMap} would make all of a cycle's rows before the first is read. */
    private static <T> Stream<T> ofEachCycle(Rows<Cycles> rows, BiFunction<Rows<Cycles>, Integer, Stream<T>> ofOne) {
        IntStream ids = IntStream.range(0, rows.result().cycles().size());
        return joined(ids.mapToObj(id -> ofOne.apply(rows, id)).toList());
    }

    private static <T> Stream<T> joined(List<Stream<T>> parts) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? Stream.empty() : parts.get(0);
        }
        int half = parts.size() / 2;
        return Stream.concat(joined(parts.subList(0, half)), joined(parts.subList(half, parts.size())));
    }

    /** A row of {@code stream}. */
    public record Member(Node node, long cycleId, long stage) {
        private static Stream<Member> rows(Rows<Cycles> rows, int id) {
            Cycle cycle = rows.result().cycles().get(id);
            return rows.perNode(
                    Arrays.stream(cycle.members()), (node, index) -> new Member(node, id, cycle.stageOf(index)));
        }
    }

    /** A row of {@code relationships}. */
    public record Step(
            Node source,
            Node target,
            double weight,
            long cycleId,
            List<Relationship> relationships,
            List<Node> events) {
        private static Stream<Step> rows(Rows<Cycles> rows, int id) {
            Cycle cycle = rows.result().cycles().get(id);
            return rows.perEdge(
                    Arrays.stream(cycle.forwardEdges()),
                    edge -> new Step(
                            edge.source(), edge.target(), edge.weight(), id, edge.relationships(), edge.events()));
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends CyclesAnalysis.Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;
        public final @Nullable Map<String, @Nullable Object> changes;

        Write(Run<Cycles> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
            changes = written.changes();
        }
    }
}
