package org.directedhierarchy.neo4j.procedure;

import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.trophic.TrophicLevels;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.trophic.*}. */
public class TrophicProcedures extends ProcedureBase {
    @Procedure(name = "hierarchy.trophic.stream", mode = Mode.READ)
    @Description("Each node's trophic level: its height when every relationship tries to climb by one.")
    public Stream<Level> trophicStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(TrophicAnalysis.INSTANCE, config, Level::rows);
    }

    @Procedure(name = "hierarchy.trophic.stats", mode = Mode.READ)
    @Description("How well the network forms layers: incoherence is 0 for perfect layers and 1 for none.")
    public Stream<Stats> trophicStats(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(TrophicAnalysis.INSTANCE, config, Stats::new);
    }

    @Procedure(name = "hierarchy.trophic.write", mode = Mode.WRITE)
    @Description("Stores each node's trophic level as a property, and yields the statistics.")
    public Stream<Write> trophicWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(TrophicAnalysis.INSTANCE, config, Write::new);
    }

    @Procedure(name = "hierarchy.trophic.relationships", mode = Mode.READ)
    @Description("How far each edge climbs between trophic levels, and whether it points downward.")
    public Stream<RelationshipRow> trophicRelationships(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(TrophicAnalysis.INSTANCE, config, TrophicProcedures::climbs);
    }

    private static Stream<RelationshipRow> climbs(Run<TrophicAnalysis.Result> run) {
        return run.perEdge((source, target, node, edge) -> {
            double advance =
                    run.result().level(run.graph().target(edge)) - run.result().level(node);
            double cost = (advance - 1) * (advance - 1);
            return new RelationshipRow(
                    source, target, run.graph().weight(edge), advance, cost, TrophicLevels.isDownward(advance));
        });
    }

    /** A row of {@code stream}. */
    public record Level(Node node, double level, long rank, long componentId) {
        private static Stream<Level> rows(Run<TrophicAnalysis.Result> run) {
            double[] levels = run.result().trophic().levels();
            Components components = Components.weak(run.graph(), run.call().work());
            int[] ranks = Ranks.of(levels, components);
            return run.perNode(
                    (node, index) -> new Level(node, levels[index], ranks[index], components.componentOf(index)));
        }
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final double incoherence;
        public final Map<String, Object> levelDistribution;
        public final long downwardRelationships;

        Stats(Run<TrophicAnalysis.Result> run) {
            super(run);
            incoherence = run.result().trophic().incoherence();
            levelDistribution = run.result().distribution();
            downwardRelationships = run.result().trophic().downwardEdges();
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;

        Write(Run<TrophicAnalysis.Result> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
        }
    }
}
