package org.directedhierarchy.neo4j.procedure.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.generate.GeneratorKeys;
import org.directedhierarchy.generate.ModelDraw;
import org.directedhierarchy.generate.NoisyGroups;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.model.Likelihood;
import org.directedhierarchy.model.Model;
import org.directedhierarchy.model.StoredPositions;
import org.directedhierarchy.neo4j.procedure.CypherCall;
import org.directedhierarchy.neo4j.procedure.generate.GenerateProcedures.Generated;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.neo4j.projection.StoredEdges;
import org.directedhierarchy.work.InputException;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** One call of a generator. It asks for the memory of the whole network before it creates any of it. */
final class Generation {
    private static final String GROUP = "plantedGroup";
    private static final String POSITION = "plantedPosition";

    private final Call call;
    private final Transaction transaction;
    private final Config config;
    private final NetworkWriter writer;
    private final List<String> warnings = new ArrayList<>();

    Generation(CypherCall cypher) {
        this.call = cypher.engine();
        this.transaction = cypher.transaction();
        this.config = call.config();
        this.writer = new NetworkWriter(transaction, call.work());
    }

    Generated noisyGroups(Function<NoisyGroups.Options, NoisyGroups> layout) {
        NoisyGroups nodes = layout.apply(GeneratorKeys.noisyGroups(config));
        return create(
                draw(nodes.model()),
                node -> Map.of(GROUP, (long) nodes.groups()[node], POSITION, nodes.positions()[node]));
    }

    Generated planted() {
        PlantedOptions options = GeneratorKeys.planted(config);
        reserve(PlantedNetwork.bytes(options), NetworkWriter.bytes(options.nodeCount(), options.edgeCount(), false));
        PlantedNetwork network = PlantedNetwork.of(options, call.work());
        return create(network.graph(), node -> Map.of(GROUP, (long) network.groups()[node]));
    }

    Generated fromPositions() {
        List<String> labels = config.get(SubgraphKeys.NODE_LABELS);
        long[] ids = StoredEdges.nodeIds(transaction, labels, call.held(), call.work());
        if (ids.length < 2) {
            throw new InputException("`nodeLabels` " + Show.value(labels) + " selects "
                    + Amounts.count(ids.length, "node") + ", but relationships can only be drawn among two or more.");
        }
        ModelDraw.requireFewEnough(ids.length);
        Digraph graph = draw(new StoredPositions(call).model(ids, config.isGiven(SubgraphKeys.WEIGHT_PROPERTY)));
        Node[] nodes = Arrays.stream(ids)
                .mapToObj(id -> Entities.node(transaction, id)
                        .orElseThrow(() ->
                                new InputException("A selected node was deleted meanwhile. Run the query again.")))
                .toArray(Node[]::new);
        String type = config.get(GeneratorKeys.RELATIONSHIP_TYPE);
        if (Arrays.stream(nodes).anyMatch(node -> node.hasRelationship(RelationshipType.withName(type)))) {
            warnings.add("Some of the nodes had " + Show.name(type) + " relationships already, which an analysis will"
                    + " mix with the new ones. Use another `relationshipType` to keep them apart.");
        }
        return join(nodes, graph);
    }

    private Digraph draw(Model model) {
        int nodeCount = model.nodeCount();
        double gamma = config.get(GeneratorKeys.GAMMA);
        call.held().add(Likelihood.bytes(nodeCount));
        long edges = (long) Math.ceil(model.expectedEdgeCount(gamma, call.work()));
        reserve(
                DigraphBuilder.bytes(nodeCount, edges, model.isWeighted()),
                NetworkWriter.bytes(nodeCount, edges, model.isWeighted()));
        return ModelDraw.of(model, gamma, config.get(SolverKeys.RANDOM_SEED), call.work());
    }

    // Neo4j counts the writes itself as they happen. Asking now refuses them before the work and not after it.
    private void reserve(long drawing, long writing) {
        call.work().reserve(drawing + writing).close();
        call.held().add(drawing);
    }

    private Generated create(Digraph graph, IntFunction<Map<String, Object>> properties) {
        String label = config.get(GeneratorKeys.LABEL);
        try (ResourceIterator<Node> earlier = transaction.findNodes(Label.label(label))) {
            if (earlier.hasNext()) {
                warnings.add("There were nodes labelled " + Show.name(label) + " already, so the label now selects more"
                        + " than the new network. Use another `label` to keep them apart.");
            }
        }
        return join(writer.createNodes(label, graph.nodeCount(), properties), graph);
    }

    private Generated join(Node[] nodes, Digraph graph) {
        writer.createRelationships(
                nodes,
                graph,
                config.get(GeneratorKeys.RELATIONSHIP_TYPE),
                config.find(SubgraphKeys.WEIGHT_PROPERTY).orElse(null));
        if (graph.edgeCount() == 0) {
            warnings.add("No relationship was drawn. Lower `gamma`, or for a planted network raise `averageDegree`.");
        }
        return new Generated(nodes.length, graph.edgeCount(), List.copyOf(warnings), config.echo());
    }
}
