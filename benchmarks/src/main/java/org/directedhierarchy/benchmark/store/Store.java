package org.directedhierarchy.benchmark.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.graph.Digraph;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** A Neo4j in this JVM, with the built jar as its plugin and Bolt on loopback. Its data stays for the next run. */
final class Store implements AutoCloseable {
    /** Every network has this type, so that a small one shares it with a large one. */
    static final String TYPE = "LINKS_TO";

    private static final String LOOPBACK = "127.0.0.1";
    private static final String JAR = "directed-hierarchy.jar";
    private static final int BATCH = 100_000;

    /** Enough for the largest store. A smaller one touches only what it needs. */
    private static final long PAGE_CACHE_BYTES = 4_500L << 20;

    final Path home;
    final GraphDatabaseService database;
    final Driver driver;

    private final DatabaseManagementService service;

    Store(Inputs inputs, String name) {
        home = homeOf(inputs, name);
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
            Path plugins = Files.createDirectories(home.resolve("plugins"));
            Files.copy(inputs.build().resolve(JAR), plugins.resolve(JAR), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        service = new DatabaseManagementServiceBuilder(home)
                .setConfig(BoltConnector.enabled, true)
                .setConfig(BoltConnector.listen_address, new SocketAddress(LOOPBACK, port))
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(GraphDatabaseSettings.pagecache_memory, PAGE_CACHE_BYTES)
                .setConfig(GraphDatabaseSettings.memory_transaction_global_max_size, 0L)
                .setConfig(GraphDatabaseSettings.keep_logical_logs, "false")
                .build();
        database = service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
        driver = GraphDatabase.driver(
                "bolt://" + LOOPBACK + ":" + port,
                Config.builder()
                        .withLogging(Logging.none())
                        .withTelemetryDisabled(true)
                        .build());
    }

    /** A store of one network, which is imported in bulk unless an earlier run has. */
    static Store imported(Inputs inputs, String name, String label, Supplier<Digraph> network) {
        Path home = homeOf(inputs, name);
        once(home, label, () -> Importer.fill(home, label, network.get()));
        return new Store(inputs, name);
    }

    /** The same, from a file in the importer's format, whose relationships may have properties. */
    static Store imported(Inputs inputs, String name, String label, int nodeCount, Supplier<Path> relationships) {
        Path home = homeOf(inputs, name);
        once(home, label, () -> Importer.fill(home, label, nodeCount, relationships.get()));
        return new Store(inputs, name);
    }

    /** The same, from several such files, which are written into the store's folder. */
    static Store imported(Inputs inputs, String name, Function<Path, List<Importer.Part>> parts) {
        Path home = homeOf(inputs, name);
        once(home, name, () -> Importer.fill(home, parts.apply(home)));
        return new Store(inputs, name);
    }

    /** Loads a network under a label, unless an earlier run has. */
    Store with(String label, Supplier<Digraph> network) {
        once(home, label, () -> {
            Timing.require(
                    row("MATCH (n:" + label + ") RETURN count(n)").get(0).asLong() == 0,
                    "A run was stopped while it loaded " + home + ". Delete that folder.");
            load(Label.label(label), network.get());
        });
        return this;
    }

    static String selecting(String label) {
        return "{nodeLabels: '" + label + "', relationshipTypes: '" + TYPE + "'}";
    }

    /** The label's relationships, from {@code a} to {@code b}. */
    static String path(String label) {
        return "(a:" + label + ")-[:" + TYPE + "]->(b:" + label + ")";
    }

    /** The row of a procedure such as {@code trophic.stats}, which must have converged. */
    Record call(String procedure, String label) {
        return converged(procedure, selecting(label));
    }

    Record converged(String procedure, String config) {
        Record row = row("CALL hierarchy." + procedure + "(" + config + ")");
        Timing.require(row.get("didConverge").asBoolean(), procedure + " did not converge in " + home);
        return row;
    }

    /** Adds a row with the times of two queries that take turns, and their ratio. */
    void compare(Table table, String name, int turns, String query, String plain) {
        Timing.Pair times =
                Timing.inTurn(turns, () -> Timing.millis(() -> row(query)), () -> Timing.millis(() -> row(plain)));
        table.row(
                name,
                Table.millis(times.first()),
                Table.millis(times.second()),
                Table.decimal(times.first() / times.second(), 2) + "×");
    }

    /** A query that explains the label's first node with an edge. */
    static String explaining(String analysis, String label, String moreKeys) {
        return "MATCH (n:%2$s)--() WITH n LIMIT 1 CALL hierarchy.%1$s.explain({nodeLabels: '%2$s', node: n%3$s}) YIELD pull, relationships RETURN count(*)"
                .formatted(analysis, label, moreKeys);
    }

    Record row(String query) {
        try (Session session = driver.session()) {
            return session.run(query, Map.of()).single();
        }
    }

    @Override
    public void close() {
        driver.close();
        service.shutdown();
    }

    private static Path homeOf(Inputs inputs, String name) {
        return inputs.stores().resolve(name).toAbsolutePath().normalize();
    }

    private static void once(Path home, String label, Runnable loading) {
        Path done = home.resolve(label + ".loaded");
        if (!Files.exists(done)) {
            loading.run();
            try {
                Files.createFile(done);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void load(Label label, Digraph graph) {
        String[] ids = new String[graph.nodeCount()];
        for (int from = 0; from < ids.length; from += BATCH) {
            try (Transaction transaction = database.beginTx()) {
                for (int node = from; node < Math.min(ids.length, from + BATCH); node++) {
                    ids[node] = transaction.createNode(label).getElementId();
                }
                transaction.commit();
            }
        }
        RelationshipType type = RelationshipType.withName(TYPE);
        for (int from = 0, source = 0; from < graph.edgeCount(); from += BATCH) {
            try (Transaction transaction = database.beginTx()) {
                for (int edge = from; edge < Math.min(graph.edgeCount(), from + BATCH); edge++) {
                    while (graph.endEdge(source) <= edge) {
                        source++;
                    }
                    transaction
                            .getNodeByElementId(ids[source])
                            .createRelationshipTo(transaction.getNodeByElementId(ids[graph.target(edge)]), type);
                }
                transaction.commit();
            }
        }
    }
}
