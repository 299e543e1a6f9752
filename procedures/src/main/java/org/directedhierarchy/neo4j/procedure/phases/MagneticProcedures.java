package org.directedhierarchy.neo4j.procedure.phases;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.magnetic.EdgeTurn;
import org.directedhierarchy.magnetic.MagneticAnalysis;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.procedure.Rows;
import org.directedhierarchy.neo4j.procedure.SummaryRow;
import org.directedhierarchy.neo4j.procedure.Written;
import org.directedhierarchy.summary.Summary;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.magnetic.*}. */
public class MagneticProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.magnetic.stream", mode = Mode.READ)
    @Description("Each node's phase angle and cluster, when every one-way relationship tries to advance round a cycle.")
    public Stream<Phase> magneticStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(MagneticAnalysis.INSTANCE, config, Phase::rows);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.magnetic.stats", mode = Mode.READ)
    @Description("How well the network forms a cycle of clusters: frustration is 0 for a perfect one.")
    public Stream<MagneticAnalysis.Stats> magneticStats(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(MagneticAnalysis.INSTANCE, config, MagneticAnalysis.Stats::new);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.magnetic.write", mode = Mode.WRITE)
    @Description("Stores each node's phase angle as a property, and yields the statistics.")
    public Stream<Write> magneticWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(MagneticAnalysis.INSTANCE, config, Write::new);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.magnetic.relationships", mode = Mode.READ)
    @Description("How far each edge advances round the cycle, and whether it points backward.")
    public Stream<Turn> magneticRelationships(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return edges(MagneticAnalysis.INSTANCE, config, rows -> rows.perEdge(edge -> Turn.of(edge, rows)));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.magnetic.summary", mode = Mode.READ)
    @Description("The clusters of the cycle and the flows between them, as a small graph for Neo4j Browser.")
    public Stream<SummaryRow> magneticSummary(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(MagneticAnalysis.INSTANCE, SummaryRow.KEYS, config, rows -> {
            Summary summary = Summary.of(
                    rows.graph(), rows.result().clusters(), "Lower `clusterCount`, or raise `g`.", rows.work());
            SummaryRow row = SummaryRow.of(summary, "HierarchyCluster", cluster -> "Cluster " + cluster, rows.run());
            if (summary.groups().size() == 1) {
                row.warnings()
                        .add(
                                "The phases make one cluster, so there is no ring to draw. Try `hierarchy.cycles.summary`, which finds cycles that they miss.");
            }
            return Stream.of(row);
        });
    }

    /** A row of {@code relationships}. */
    public record Turn(
            Node source,
            Node target,
            double weight,
            double advance,
            double cost,
            boolean backward,
            List<Relationship> relationships,
            List<Node> events) {
        private static Turn of(Rows.Edge edge, Rows<MagneticPhases> rows) {
            EdgeTurn turn = EdgeTurn.of(
                    rows.graph(), rows.result().phases(), rows.result().g(), edge.sourceIndex(), edge.index());
            return new Turn(
                    edge.source(),
                    edge.target(),
                    edge.weight(),
                    turn.advance(),
                    turn.cost(),
                    turn.backward(),
                    edge.relationships(),
                    edge.events());
        }
    }

    /** A row of {@code stream}. */
    public record Phase(Node node, double phase, double amplitude, long cluster, long rank, long componentId) {
        private static Stream<Phase> rows(Rows<MagneticPhases> rows) {
            MagneticPhases result = rows.result();
            Components components = Components.weak(rows.graph(), rows.work());
            int[] ranks = Ranks.of(result.rankKeys(), components);
            return rows.perNode((node, index) -> new Phase(
                    node,
                    result.phases()[index],
                    result.amplitudes()[index],
                    result.clusters()[index],
                    ranks[index],
                    components.componentOf(index)));
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends MagneticAnalysis.Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;
        public final long relationshipPropertiesWritten;
        public final long relationshipPropertiesRemoved;
        public final @Nullable Map<String, @Nullable Object> changes;

        Write(Run<MagneticPhases> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
            changes = written.changes();
            relationshipPropertiesWritten = written.relationshipPropertiesWritten();
            relationshipPropertiesRemoved = written.relationshipPropertiesRemoved();
        }
    }
}
