package org.directedhierarchy.cli.database;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.directedhierarchy.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.connectors.HttpConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Result;
import org.neo4j.io.ByteUnit;
import org.neo4j.io.locker.FileLockException;
import org.neo4j.server.configuration.ConfigurableServerModules;
import org.neo4j.server.configuration.ServerSettings;

/** Neo4j in this process, with the plugin. It shuts down cleanly when the process is asked to end. */
public final class EmbeddedNeo4j implements Cypher {
    private static final String LOOPBACK = "127.0.0.1";

    /** Neo4j Browser's page calls outside services even with telemetry off, unless its policy forbids them. */
    private static final String ONLY_LOOPBACK =
            "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline';"
                    + " base-uri 'none'; object-src 'none'; frame-ancestors 'none';"
                    + " connect-src 'self' ws://127.0.0.1:* ws://localhost:*";

    private final Path home;

    private final Thread onExit = new Thread(this::stop, "stop-neo4j");
    private volatile @Nullable DatabaseManagementService service;
    private volatile boolean stopped;

    private EmbeddedNeo4j(Path home) {
        this.home = home;
    }

    /** A database that keeps its data in a folder, and serves Bolt, the query API and Neo4j Browser on loopback. */
    public static EmbeddedNeo4j serving(Path home, int boltPort, int httpPort, Optional<String> password) {
        password.ifPresent(given -> setPassword(home, given));
        SocketAddress bolt = new SocketAddress(LOOPBACK, boltPort);
        SocketAddress http = new SocketAddress(LOOPBACK, httpPort);
        return new EmbeddedNeo4j(home)
                .start(builder -> builder.setConfig(BoltConnector.enabled, true)
                        .setConfig(BoltConnector.listen_address, bolt)
                        // Otherwise stopping idles for ten seconds.
                        .setConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                        .setConfig(BoltConnector.advertised_address, bolt)
                        .setConfig(HttpConnector.enabled, true)
                        .setConfig(HttpConnector.listen_address, http)
                        .setConfig(HttpConnector.advertised_address, http)
                        .setConfig(
                                ServerSettings.http_access_control_allow_origin, "http://" + LOOPBACK + ":" + httpPort)
                        .setConfig(ServerSettings.http_static_content_security_policy, ONLY_LOOPBACK)
                        .setConfig(GraphDatabaseSettings.auth_enabled, password.isPresent())
                        .setConfig(
                                ServerSettings.http_enabled_modules,
                                Set.of(
                                        ConfigurableServerModules.BROWSER,
                                        ConfigurableServerModules.QUERY_API_ENDPOINTS))
                        .setConfig(GraphDatabaseSettings.load_csv_file_url_root, home.resolve("import")));
    }

    @Override
    public void run(String query, Map<String, Object> parameters, Consumer<Map<String, Object>> eachRow) {
        try {
            Objects.requireNonNull(service)
                    .database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME)
                    .executeTransactionally(query, parameters, rows -> drain(rows, eachRow));
        } catch (RuntimeException failure) {
            if (stopped) {
                throw Failure.database("Stopped.");
            }
            throw failure instanceof QueryExecutionException refusal
                    ? Refusal.of(refusal.getStatusCode(), String.valueOf(refusal.getMessage()), true)
                    : failure;
        }
    }

    @Override
    public void close() {
        if (!stopped) {
            Runtime.getRuntime().removeShutdownHook(onExit);
        }
        stop();
    }

    /** In a start of its own, with no port open, so that no earlier or default password ever works. */
    private static void setPassword(Path home, String password) {
        try (EmbeddedNeo4j closed =
                new EmbeddedNeo4j(home).start(builder -> builder.setConfig(GraphDatabaseSettings.auth_enabled, true))) {
            Objects.requireNonNull(closed.service)
                    .database(GraphDatabaseSettings.SYSTEM_DATABASE_NAME)
                    .executeTransactionally(
                            "CREATE OR REPLACE USER neo4j SET PASSWORD $password CHANGE NOT REQUIRED",
                            Map.of("password", password));
        }
    }

    private synchronized EmbeddedNeo4j start(UnaryOperator<DatabaseManagementServiceBuilder> ownSettings) {
        DatabaseManagementServiceBuilder builder = new DatabaseManagementServiceBuilder(home)
                .setConfig(GraphDatabaseSettings.default_listen_address, new SocketAddress(LOOPBACK))
                .setConfig(BoltConnector.enabled, false)
                .setConfig(HttpConnector.enabled, false)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(ServerSettings.allow_telemetry, false)
                .setConfig(GraphDatabaseSettings.auth_enabled, false)
                .setConfig(GraphDatabaseSettings.plugin_dir, Installation.plugins())
                .setConfig(GraphDatabaseSettings.pagecache_memory, ByteUnit.mebiBytes(512))
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(GraphDatabaseSettings.shutdown_transaction_end_timeout, Duration.ofSeconds(1));
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            service = ownSettings.apply(builder).build();
            return this;
        } catch (RuntimeException failure) {
            close();
            if (ExceptionUtils.indexOfType(failure, FileLockException.class) >= 0) {
                throw Failure.database(home + " is in use by another Neo4j. Stop that one, or choose another --data.");
            }
            throw Failure.database("Neo4j did not start in " + home + ": "
                    + ExceptionUtils.getRootCause(failure).getMessage());
        }
    }

    private synchronized void stop() {
        if (stopped) {
            return;
        }
        stopped = true;
        if (service != null) {
            service.shutdown();
        }
    }

    private static boolean drain(Result rows, Consumer<Map<String, Object>> eachRow) {
        rows.forEachRemaining(eachRow);
        return true;
    }
}
