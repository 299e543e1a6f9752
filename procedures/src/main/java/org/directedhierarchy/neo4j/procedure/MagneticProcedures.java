package org.directedhierarchy.neo4j.procedure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.magnetic.EdgeTurn;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.magnetic.*}. */
public class MagneticProcedures extends ProcedureBase {
    @Procedure(name = "hierarchy.magnetic.stream", mode = Mode.READ)
    @Description("Each node's phase angle and cluster, when every one-way relationship tries to advance round a cycle.")
    public Stream<Phase> magneticStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(MagneticAnalysis.INSTANCE, config, Phase::rows);
    }

    @Procedure(name = "hierarchy.magnetic.stats", mode = Mode.READ)
    @Description("How well the network forms a cycle of clusters: frustration is 0 for a perfect one.")
    public Stream<Stats> magneticStats(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(MagneticAnalysis.INSTANCE, config, Stats::new);
    }

    @Procedure(name = "hierarchy.magnetic.write", mode = Mode.WRITE)
    @Description("Stores each node's phase angle as a property, and yields the statistics.")
    public Stream<Write> magneticWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(MagneticAnalysis.INSTANCE, config, Write::new);
    }

    @Procedure(name = "hierarchy.magnetic.relationships", mode = Mode.READ)
    @Description("How far each edge advances round the cycle, and whether it points backward.")
    public Stream<RelationshipRow> magneticRelationships(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(MagneticAnalysis.INSTANCE, config, MagneticProcedures::turns);
    }

    private static Stream<RelationshipRow> turns(Run<MagneticPhases> run) {
        return run.perEdge((source, target, node, edge) -> {
            EdgeTurn turn =
                    EdgeTurn.of(run.graph(), run.result().phases(), run.result().g(), node, edge);
            return new RelationshipRow(
                    source, target, run.graph().weight(edge), turn.advance(), turn.cost(), turn.backward());
        });
    }

    /** A row of {@code stream}. */
    public record Phase(Node node, double phase, double amplitude, long cluster, long rank, long componentId) {
        private static Stream<Phase> rows(Run<MagneticPhases> run) {
            MagneticPhases result = run.result();
            Components components = Components.weak(run.graph(), run.call().work());
            int[] ranks = Ranks.of(result.rankKeys(), components);
            return run.perNode((node, index) -> new Phase(
                    node,
                    result.phases()[index],
                    result.amplitudes()[index],
                    result.clusters()[index],
                    ranks[index],
                    components.componentOf(index)));
        }
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final double g;
        public final long clusterCount;
        public final double eigenvalue;
        public final double frustration;
        public final double normalizedFrustration;
        public final List<Long> clusterSizes;
        public final long backwardRelationships;

        Stats(Run<MagneticPhases> run) {
            super(run);
            MagneticPhases result = run.result();
            g = result.g();
            clusterCount = result.clusterCount();
            eigenvalue = result.eigenvalue();
            frustration = result.frustration();
            normalizedFrustration = result.normalizedFrustration();
            clusterSizes =
                    Arrays.stream(result.clusterSizes()).asLongStream().boxed().toList();
            backwardRelationships = result.backwardEdges();
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;

        Write(Run<MagneticPhases> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
        }
    }
}
