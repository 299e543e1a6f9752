package org.directedhierarchy.cli.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.gexf.GEXFExporter;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;

/** The graph formats, as JGraphT writes them. */
class ExportedGraphsTest {
    private static final List<String> NAMES = List.of("Pike", "Water flea", "Gr\u00FCnalge", "Lee, A.", "x<y", "007");

    @Property(tries = 10, seed = "14")
    void everyEdgeComesBackWithItsLabelsAndWeight(@ForAll long seed) {
        Graph<Integer, DefaultWeightedEdge> graph = new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        List<String> expected = new ArrayList<>();
        Random random = new Random(seed);
        for (int edge = 0; edge < 12; edge++) {
            int source = random.nextInt(NAMES.size());
            int target = random.nextInt(NAMES.size());
            graph.addVertex(source);
            graph.addVertex(target);
            if (!graph.containsEdge(source, target)) {
                double weight = 2 + random.nextDouble();
                graph.setEdgeWeight(graph.addEdge(source, target), weight);
                expected.add(NAMES.get(source) + ">" + NAMES.get(target) + "=" + weight);
            }
        }
        for (GraphExporter<Integer, DefaultWeightedEdge> exporter : exporters(graph)) {
            StringWriter text = new StringWriter();
            exporter.exportGraph(graph, text);
            assertThat(Readings.edges(Readings.read(text.toString(), "--weight weight")))
                    .as(text.toString())
                    .isEqualTo(String.join(" ", expected));
        }
    }

    private static List<GraphExporter<Integer, DefaultWeightedEdge>> exporters(
            Graph<Integer, DefaultWeightedEdge> graph) {
        Function<Integer, Map<String, Attribute>> labels =
                node -> Map.of("label", DefaultAttribute.createAttribute(NAMES.get(node)));
        DOTExporter<Integer, DefaultWeightedEdge> dot = new DOTExporter<>();
        dot.setVertexAttributeProvider(labels);
        dot.setEdgeAttributeProvider(
                edge -> Map.of("weight", DefaultAttribute.createAttribute(graph.getEdgeWeight(edge))));
        GmlExporter<Integer, DefaultWeightedEdge> gml = new GmlExporter<>();
        gml.setVertexAttributeProvider(labels);
        gml.setParameter(GmlExporter.Parameter.EXPORT_VERTEX_LABELS, true);
        gml.setParameter(GmlExporter.Parameter.EXPORT_EDGE_WEIGHTS, true);
        GraphMLExporter<Integer, DefaultWeightedEdge> graphMl = new GraphMLExporter<>();
        graphMl.setVertexAttributeProvider(labels);
        graphMl.registerAttribute("label", GraphMLExporter.AttributeCategory.NODE, AttributeType.STRING);
        graphMl.setExportEdgeWeights(true);
        GEXFExporter<Integer, DefaultWeightedEdge> gexf = new GEXFExporter<>();
        gexf.setVertexAttributeProvider(labels);
        gexf.setParameter(GEXFExporter.Parameter.EXPORT_EDGE_WEIGHTS, true);
        return List.of(dot, gml, graphMl, gexf);
    }
}
