package org.directedhierarchy.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * A Neo4j database as a client sees it, over Bolt. Parameters are given as name, value, name, value.
 *
 * @param embedded the same database if it is in this process, which loads networks much faster than Cypher does
 */
public record Database(Driver driver, Optional<GraphDatabaseService> embedded) {
    private static final int ROWS_PER_LOAD = 20_000;

    public Database(Driver driver) {
        this(driver, Optional.empty());
    }

    public static Database connect(URI address, AuthToken credentials) {
        org.neo4j.driver.Config quiet = org.neo4j.driver.Config.builder()
                .withLogging(Logging.none())
                .withTelemetryDisabled(true)
                .build();
        return new Database(GraphDatabase.driver(address, credentials, quiet));
    }

    /** Runs a query in a transaction of its own, without retries. */
    public List<Row> rows(String query, Object... parameters) {
        try (Session session = driver.session()) {
            return session.run(query, org.neo4j.driver.Values.parameters(parameters))
                    .list(Row::new);
        }
    }

    /** The one row of a query. */
    public Row row(String query, Object... parameters) {
        List<Row> rows = rows(query, parameters);
        assertThat(rows).as(query).hasSize(1);
        return rows.get(0);
    }

    /** The one value in each row of a query. */
    public List<Object> values(String query, Object... parameters) {
        return rows(query, parameters).stream()
                .map(row -> row.record().get(0).asObject())
                .toList();
    }

    /** The message of a query that must fail. */
    public String error(String query, Object... parameters) {
        try {
            rows(query, parameters);
        } catch (Neo4jException failure) {
            return failure.getMessage();
        }
        throw new AssertionError("Expected this to fail: " + query);
    }

    /** Creates {@code (:N {name})-[:R]->} from the edges' ends: source, target and so on. Names count from 0. */
    public Database create(int... ends) {
        int nodeCount = Arrays.stream(ends).max().orElse(-1) + 1;
        List<List<Number>> edges = IntStream.range(0, ends.length / 2)
                .mapToObj(edge -> List.<Number>of(ends[2 * edge], ends[2 * edge + 1]))
                .toList();
        return create("N", "R", IntStream.range(0, nodeCount).boxed().toList(), edges);
    }

    /** Creates a graph with its nodes' numbers as {@code name}, and any weights as {@code weight}. */
    public Database create(String label, String type, Digraph graph) {
        List<List<Number>> edges = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int target = graph.target(edge);
                edges.add(graph.isWeighted() ? List.of(node, target, graph.weight(edge)) : List.of(node, target));
            }
        }
        return create(label, type, IntStream.range(0, graph.nodeCount()).boxed().toList(), edges);
    }

    /** Loads a public network whole, with its name as both label and type. Nodes get {@code name}. */
    public Database load(String network) {
        return load(network, network, PublicData.rows("networks/" + network + ".csv"), "weight");
    }

    /** Loads rows of {@code source} and {@code target}, and of the weight column if they have it. */
    public Database load(String label, String type, List<Map<String, String>> rows, String weightColumn) {
        Map<String, Integer> nodes = new LinkedHashMap<>();
        List<List<Number>> edges = new ArrayList<>();
        for (Map<String, String> row : rows) {
            int source = nodes.computeIfAbsent(row.get("source"), added -> nodes.size());
            int target = nodes.computeIfAbsent(row.get("target"), added -> nodes.size());
            String weight = row.get(weightColumn);
            edges.add(weight == null ? List.of(source, target) : List.of(source, target, Double.valueOf(weight)));
        }
        return create(label, type, List.copyOf(nodes.keySet()), edges, weightColumn);
    }

    private Database create(String label, String type, List<?> names, List<List<Number>> edges) {
        return create(label, type, names, edges, "weight");
    }

    private Database create(String label, String type, List<?> names, List<List<Number>> edges, String weight) {
        if (embedded.isPresent()) {
            createDirectly(Label.label(label), RelationshipType.withName(type), names, edges, weight);
        } else {
            createByCypher(label, type, names, edges, weight);
        }
        return this;
    }

    private void createDirectly(
            Label label, RelationshipType type, List<?> names, List<List<Number>> edges, String weight) {
        try (Transaction transaction = embedded.orElseThrow().beginTx()) {
            List<Node> nodes = new ArrayList<>();
            for (Object name : names) {
                Node node = transaction.createNode(label);
                node.setProperty("name", name instanceof Integer number ? Long.valueOf(number) : name);
                nodes.add(node);
            }
            for (List<Number> edge : edges) {
                Relationship stored = nodes.get(edge.get(0).intValue())
                        .createRelationshipTo(nodes.get(edge.get(1).intValue()), type);
                if (edge.size() > 2) {
                    stored.setProperty(weight, edge.get(2));
                }
            }
            transaction.commit();
        }
    }

    private void createByCypher(String label, String type, List<?> names, List<List<Number>> edges, String weight) {
        List<Object> ids = new ArrayList<>();
        for (int from = 0; from < names.size(); from += ROWS_PER_LOAD) {
            ids.addAll(values(
                    "UNWIND $names AS name CREATE (n:`" + label + "` {name: name}) RETURN id(n)",
                    "names",
                    names.subList(from, Math.min(names.size(), from + ROWS_PER_LOAD))));
        }
        for (int from = 0; from < edges.size(); from += ROWS_PER_LOAD) {
            List<List<Object>> batch = edges.subList(from, Math.min(edges.size(), from + ROWS_PER_LOAD)).stream()
                    .map(edge -> Arrays.<Object>asList(
                            ids.get(edge.get(0).intValue()),
                            ids.get(edge.get(1).intValue()),
                            edge.size() > 2 ? edge.get(2) : null))
                    .toList();
            rows(
                    "UNWIND $edges AS e MATCH (a) WHERE id(a) = e[0] MATCH (b) WHERE id(b) = e[1] CREATE (a)-[:`" + type
                            + "` {`" + weight + "`: e[2]}]->(b)",
                    "edges",
                    batch);
        }
    }
}
