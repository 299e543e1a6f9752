package org.directedhierarchy.neo4j.procedure.levels;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.procedure.Rows;
import org.directedhierarchy.neo4j.procedure.SummaryRow;
import org.directedhierarchy.neo4j.procedure.Written;
import org.directedhierarchy.summary.Layers;
import org.directedhierarchy.summary.Summary;
import org.directedhierarchy.trophic.EdgeClimb;
import org.directedhierarchy.trophic.TrophicAnalysis;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.uncertainty.TrophicWriteAnalysis;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.trophic.*}. */
public class TrophicProcedures extends ProcedureBase {
    private static final Key<Double> LAYER_HEIGHT =
            Key.of("layerHeight", Types.number("a number, 0.01 or more", height -> height >= 0.01));

    @NotThreadSafe
    @Procedure(name = "hierarchy.trophic.stream", mode = Mode.READ)
    @Description("Each node's trophic level: its height when every relationship tries to climb by one.")
    public Stream<Level> trophicStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(TrophicAnalysis.INSTANCE, config, Level::rows);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.trophic.stats", mode = Mode.READ)
    @Description("How well the network forms layers: incoherence is 0 for perfect layers and 1 for none.")
    public Stream<TrophicAnalysis.Stats> trophicStats(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(TrophicAnalysis.INSTANCE, config, TrophicAnalysis.Stats::new);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.trophic.write", mode = Mode.WRITE)
    @Description("Stores each node's trophic level as a property, and yields the statistics.")
    public Stream<Write> trophicWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(TrophicWriteAnalysis.INSTANCE, config, Write::new);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.trophic.relationships", mode = Mode.READ)
    @Description("How far each edge climbs between trophic levels, and whether it points downward.")
    public Stream<Climb> trophicRelationships(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return edges(TrophicAnalysis.INSTANCE, config, rows -> rows.perEdge(edge -> Climb.of(edge, rows)));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.trophic.summary", mode = Mode.READ)
    @Description("The layers of trophic levels and the flows between them, as a small graph for Neo4j Browser.")
    public Stream<SummaryRow> trophicSummary(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(
                TrophicAnalysis.INSTANCE,
                Key.join(List.of(LAYER_HEIGHT), SummaryRow.KEYS),
                config,
                rows -> Stream.of(summary(rows.run())));
    }

    private static SummaryRow summary(Run<TrophicLevels> run) {
        double[] levels = run.result().levels();
        Layers layers = run.call().config().find(LAYER_HEIGHT).map(Layers::new).orElseGet(() -> Layers.toFit(levels));
        Summary summary = Summary.of(
                run.graph(),
                layers.of(levels),
                "Raise `layerHeight`.",
                run.call().work());
        return SummaryRow.of(summary, "HierarchyLayer", layer -> "Level " + plain(layers.level(layer)), run);
    }

    private static String plain(double level) {
        return BigDecimal.valueOf(Math.round(level * 1e6), 6)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A row of {@code relationships}. */
    public record Climb(
            Node source,
            Node target,
            double weight,
            double advance,
            double cost,
            boolean backward,
            List<Relationship> relationships,
            double gradientFlow,
            double circularFlow,
            List<Node> events) {
        private static Climb of(Rows.Edge edge, Rows<TrophicLevels> rows) {
            EdgeClimb climb = EdgeClimb.of(rows.graph(), rows.result().levels(), edge.sourceIndex(), edge.index());
            double gradientFlow = edge.weight() * climb.advance();
            return new Climb(
                    edge.source(),
                    edge.target(),
                    edge.weight(),
                    climb.advance(),
                    climb.cost(),
                    climb.downward(),
                    edge.relationships(),
                    gradientFlow,
                    edge.weight() - gradientFlow,
                    edge.events());
        }
    }

    /** A row of {@code stream}. */
    public record Level(Node node, double level, long rank, long componentId) {
        private static Stream<Level> rows(Rows<TrophicLevels> rows) {
            double[] levels = rows.result().levels();
            Components components = Components.weak(rows.graph(), rows.work());
            int[] ranks = Ranks.of(levels, components);
            return rows.perNode(
                    (node, index) -> new Level(node, levels[index], ranks[index], components.componentOf(index)));
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends TrophicAnalysis.Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;
        public final long relationshipPropertiesWritten;
        public final long relationshipPropertiesRemoved;
        public final @Nullable Map<String, @Nullable Object> changes;

        Write(Run<TrophicWriteAnalysis.Result> run, Written written) {
            super(run.map(TrophicWriteAnalysis.Result::levels));
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
            changes = written.changes();
            relationshipPropertiesWritten = written.relationshipPropertiesWritten();
            relationshipPropertiesRemoved = written.relationshipPropertiesRemoved();
        }
    }
}
