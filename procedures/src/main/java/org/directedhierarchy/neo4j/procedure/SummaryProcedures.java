package org.directedhierarchy.neo4j.procedure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.Types;
import org.directedhierarchy.neo4j.message.Show;
import org.directedhierarchy.neo4j.virtual.Virtual;
import org.directedhierarchy.summary.Layers;
import org.directedhierarchy.summary.Summary;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.trophic.summary} and {@code hierarchy.magnetic.summary}. */
public class SummaryProcedures extends ProcedureBase {
    private static final Key<Double> LAYER_HEIGHT =
            Key.of("layerHeight", Types.number("a number, 0.01 or more", height -> height >= 0.01));

    @Procedure(name = "hierarchy.trophic.summary", mode = Mode.READ)
    @Description("The layers of trophic levels and the flows between them, as a small graph for Neo4j Browser.")
    public Stream<Row> trophicSummary(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(TrophicAnalysis.INSTANCE, List.of(LAYER_HEIGHT, Captions.PROPERTY), config, run -> {
            double[] levels = run.result().trophic().levels();
            Layers layers =
                    run.call().config().find(LAYER_HEIGHT).map(Layers::new).orElseGet(() -> Layers.toFit(levels));
            Summary summary = Summary.of(
                    run.graph(),
                    layers.of(levels),
                    "Raise `layerHeight`.",
                    run.call().work());
            return Stream.of(Row.of(summary, "HierarchyLayer", layer -> "Level " + plain(layers.level(layer)), run));
        });
    }

    @Procedure(name = "hierarchy.magnetic.summary", mode = Mode.READ)
    @Description("The clusters of the cycle and the flows between them, as a small graph for Neo4j Browser.")
    public Stream<Row> magneticSummary(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(MagneticAnalysis.INSTANCE, List.of(Captions.PROPERTY), config, run -> {
            String remedy = "Lower `clusterCount`, or raise `g`.";
            Summary summary = Summary.of(
                    run.graph(), run.result().clusters(), remedy, run.call().work());
            return Stream.of(Row.of(summary, "HierarchyCluster", cluster -> "Cluster " + cluster, run));
        });
    }

    private static String plain(double level) {
        return BigDecimal.valueOf(Math.round(level * 1e6), 6)
                .stripTrailingZeros()
                .toPlainString();
    }

    /**
     * The row of a summary. Unstyled, Neo4j Browser shows a relationship's type, and a node's {@code name} if it fits
     * two short lines.
     */
    public record Row(
            List<Node> nodes,
            List<Relationship> relationships,
            List<Map<String, Object>> groups,
            List<Map<String, Object>> flows,
            List<String> warnings) {

        private static Row of(Summary summary, String label, IntFunction<String> title, Run<?> run) {
            Captions captions = new Captions(run.call(), run.network());
            Row row =
                    new Row(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), run.warnings());
            Map<Integer, Node> nodeOfGroup = new HashMap<>();
            for (Summary.Group group : summary.groups()) {
                Map<String, Object> properties = Map.of(
                        "name",
                        title.apply(group.number()) + " (" + Show.briefly(group.size()) + ")",
                        "group",
                        (long) group.number(),
                        "size",
                        (long) group.size(),
                        "examples",
                        group.examples().stream().map(captions::of).toList());
                Node node = Virtual.node(label, properties);
                nodeOfGroup.put(group.number(), node);
                row.nodes.add(node);
                row.groups.add(properties);
            }
            for (Summary.Flow flow : summary.flows()) {
                Map<String, Object> properties = Map.of(
                        "source", (long) flow.source(),
                        "target", (long) flow.target(),
                        "count", (long) flow.count(),
                        "weight", flow.weight());
                row.relationships.add(Virtual.relationship(
                        Objects.requireNonNull(nodeOfGroup.get(flow.source())),
                        Show.count(flow.count(), "edge"),
                        Objects.requireNonNull(nodeOfGroup.get(flow.target())),
                        properties));
                row.flows.add(properties);
            }
            return row;
        }
    }
}
