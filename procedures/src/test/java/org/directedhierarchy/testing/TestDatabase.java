package org.directedhierarchy.testing;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Digraph;
import org.junit.platform.commons.support.ReflectionSupport;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.driver.AuthTokens;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.harness.Neo4jBuilders;
import org.neo4j.io.ByteUnit;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.UserAggregationFunction;
import org.neo4j.procedure.UserFunction;

/** Two databases in this process that all tests share, with every procedure of the plugin. Each starts on first use. */
public final class TestDatabase {
    private static TestDatabase scratch;
    private static TestDatabase library;

    private final Neo4j neo4j;
    private final Database database;
    private final Set<String> loaded = new HashSet<>();

    private TestDatabase() {
        Neo4jBuilder builder = Neo4jBuilders.newInProcessBuilder()
                .withDisabledServer()
                .withConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", 0))
                .withConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                .withConfig(GraphDatabaseSettings.udc_enabled, false)
                .withConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .withConfig(GraphDatabaseSettings.pagecache_memory, ByteUnit.mebiBytes(128))
                .withConfig(GraphDatabaseSettings.transaction_monitor_check_interval, Duration.ofMillis(100))
                .withConfig(GraphDatabaseSettings.load_csv_file_url_root, Checkout.file("test-data"));
        for (Class<?> type : ReflectionSupport.findAllClassesInPackage(
                "org.directedhierarchy.neo4j", TestDatabase::isOfThePlugin, name -> true)) {
            if (Stream.of(type.getDeclaredMethods()).anyMatch(method -> method.isAnnotationPresent(Procedure.class))) {
                builder = builder.withProcedure(type);
            }
            if (Stream.of(type.getDeclaredMethods())
                    .anyMatch(method -> method.isAnnotationPresent(UserFunction.class))) {
                builder = builder.withFunction(type);
            }
            if (Stream.of(type.getDeclaredMethods())
                    .anyMatch(method -> method.isAnnotationPresent(UserAggregationFunction.class))) {
                builder = builder.withAggregationFunction(type);
            }
        }
        neo4j = builder.build();
        database = new Database(
                Database.connect(neo4j.boltURI(), AuthTokens.none()).driver(),
                Optional.of(neo4j.defaultDatabaseService()));
        Runtime.getRuntime().addShutdownHook(new Thread(neo4j::close));
    }

    /** The scratch database, with its nodes deleted. Labels and property keys of earlier tests are still known. */
    public static synchronized Database empty() {
        scratch().database.rows("MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 5000 ROWS");
        return scratch().database;
    }

    /** The scratch database through the embedded API. */
    public static synchronized GraphDatabaseService embedded() {
        return scratch().neo4j.defaultDatabaseService();
    }

    /**
     * The library database, holding a public network among others: select it with {@link #select}. It is loaded once,
     * so tests may write properties there, but must not change its relationships.
     */
    public static synchronized Database with(String network) {
        PublicData.file("networks/" + network + ".csv");
        if (library().loaded.add(network)) {
            library.database.load(network);
        }
        return library.database;
    }

    /** The library database, holding a generated network under this name, on the same terms. */
    public static synchronized Database with(String network, Supplier<Digraph> graph) {
        if (library().loaded.add(network)) {
            library.database.create(network, network, graph.get());
        }
        return library.database;
    }

    /** The library database through the embedded API. */
    public static synchronized GraphDatabaseService embeddedLibrary() {
        return library().neo4j.defaultDatabaseService();
    }

    /** A configuration that selects a public network, with further keys given as name, value, name, value. */
    public static Map<String, Object> select(String network, Object... more) {
        Map<String, Object> config = new HashMap<>(Map.of("nodeLabels", network, "relationshipTypes", network));
        for (int index = 0; index < more.length; index += 2) {
            config.put((String) more[index], more[index + 1]);
        }
        return config;
    }

    private static boolean isOfThePlugin(Class<?> type) {
        return type.getProtectionDomain()
                .getCodeSource()
                .equals(Digraph.class.getProtectionDomain().getCodeSource());
    }

    private static TestDatabase library() {
        if (library == null) {
            library = new TestDatabase();
        }
        return library;
    }

    private static TestDatabase scratch() {
        if (scratch == null) {
            scratch = new TestDatabase();
        }
        return scratch;
    }
}
