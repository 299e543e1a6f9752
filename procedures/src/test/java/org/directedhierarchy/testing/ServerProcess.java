package org.directedhierarchy.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.neo4j.driver.exceptions.Neo4jException;

/** A real Neo4j server in a process of its own, on loopback, with the built jar in its plugins folder. */
public final class ServerProcess implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String USER = "neo4j";
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final ServerOptions options;
    private final Path home;
    private Process process;
    private Database database;
    private int boltPort;
    private int httpPort;

    ServerProcess(ServerOptions options, Path home) {
        this.options = options;
        this.home = home;
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
    }

    /** The running server's default database. After a restart, ask again. */
    public Database database() {
        return database;
    }

    public URI boltUri() {
        return URI.create("bolt://" + LOOPBACK + ":" + boltPort);
    }

    public long pid() {
        return process.pid();
    }

    /** All that the server has printed and logged, over all its starts. */
    public String log() {
        return Stream.of("output.txt", "logs/neo4j.log", "logs/debug.log")
                .map(home::resolve)
                .filter(Files::exists)
                .map(Checkout::read)
                .collect(Collectors.joining("\n"));
    }

    /** Starts the server, or starts it again on the same data, and returns once it answers. */
    public ServerProcess start() {
        try {
            install();
            process = new ProcessBuilder(command())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(
                            home.resolve("output.txt").toFile()))
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        database = connect();
        awaitAnswer();
        return this;
    }

    /** Asks the server to shut down, and waits until it has. */
    public void stop() {
        database.driver().close();
        process.destroy();
        process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    /** Ends the process at once, as a power cut would. */
    public void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
            database.driver().closeAsync();
        }
    }

    @Override
    public void close() {
        kill();
    }

    private void install() throws IOException {
        Path plugins = Files.createDirectories(home.resolve("plugins"));
        for (Path jar : options.plugins) {
            Files.copy(jar, plugins.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
        try (ServerSocket bolt = freeSocket();
                ServerSocket http = freeSocket()) {
            boltPort = bolt.getLocalPort();
            httpPort = http.getLocalPort();
        }
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("server.default_listen_address", LOOPBACK);
        settings.put("server.default_advertised_address", LOOPBACK);
        settings.put("server.bolt.enabled", "true");
        settings.put("server.bolt.listen_address", ":" + boltPort);
        settings.put("server.bolt.advertised_address", ":" + boltPort);
        settings.put("server.http.enabled", "false");
        settings.put("server.http.listen_address", ":" + httpPort);
        settings.put("dbms.usage_report.enabled", "false");
        settings.put("client.allow_telemetry", "false");
        // Only newer versions know these two, and the older ones pass over them once validation is off.
        settings.put("dbms.fleet_manager.enabled", "false");
        settings.put("server.fleet_discovery.enabled", "false");
        settings.put("server.config.strict_validation.enabled", "false");
        settings.put("dbms.security.auth_enabled", String.valueOf(options.password != null));
        settings.put("server.memory.pagecache.size", "128m");
        settings.put("db.tx_log.preallocate", "false");
        settings.put("server.directories.import", Checkout.file("test-data").toString());
        settings.putAll(options.settings);
        Files.write(
                Files.createDirectories(home.resolve("conf")).resolve("neo4j.conf"),
                settings.entrySet().stream().map(Object::toString).toList());
    }

    private List<String> command() {
        String neo4j = options.classPath != null
                ? options.classPath
                : Checkout.read(Checkout.file("procedures/target/server-class-path.txt"))
                        .strip();
        List<String> command = new ArrayList<>(List.of(options.java.toString(), "-Xmx" + options.heap));
        command.addAll(options.jvmOptions);
        command.addAll(List.of(
                "-cp",
                home.resolve("plugins") + File.separator + "*" + File.pathSeparator + neo4j,
                options.mainClass,
                "--home-dir=" + home,
                "--config-dir=" + home.resolve("conf")));
        return command;
    }

    private void awaitAnswer() {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!answers()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                kill();
                throw new AssertionError("Neo4j did not start:\n" + log());
            }
            LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
        }
    }

    private Database connect() {
        return Database.connect(
                boltUri(), options.password == null ? AuthTokens.none() : AuthTokens.basic(USER, options.password));
    }

    /** A connection made while the server starts may never be answered, so each attempt has its own, and a limit. */
    private boolean answers() {
        Database probe = connect();
        try {
            return CompletableFuture.supplyAsync(() -> answers(probe), attempt -> new Thread(attempt).start())
                    .completeOnTimeout(false, PATIENCE.dividedBy(6).toSeconds(), TimeUnit.SECONDS)
                    .join();
        } finally {
            probe.driver().closeAsync();
        }
    }

    private boolean answers(Database probe) {
        try {
            probe.rows("RETURN 1");
            return true;
        } catch (AuthenticationException firstStart) {
            changeInitialPassword();
            return false;
        } catch (Neo4jException notYet) {
            return false;
        }
    }

    private void changeInitialPassword() {
        try (var driver = Database.connect(boltUri(), AuthTokens.basic(USER, USER))
                        .driver();
                Session system = driver.session(SessionConfig.forDatabase("system"))) {
            system.run(
                            "ALTER CURRENT USER SET PASSWORD FROM $old TO $new",
                            Map.of("old", USER, "new", options.password))
                    .consume();
        }
    }

    private static ServerSocket freeSocket() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK));
    }
}
