package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Terminal;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Eventually;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;

/** {@code hierarchy serve} on a thread of this process, on free ports. Closing it stops it. */
record Served(Thread thread, String printed, Database database) implements AutoCloseable {
    static Served start(Path data, Object... options) {
        return start(Map.of(), AuthTokens.none(), data, options);
    }

    static Served withPassword(String password, Path data) {
        return start(Map.of("NEO4J_PASSWORD", password), AuthTokens.basic("neo4j", password), data, "--password");
    }

    private static Served start(Map<String, String> environment, AuthToken credentials, Path data, Object... options) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        Terminal terminal = new Terminal(writer, writer, false, environment, prompt -> Optional.empty());
        String[] arguments =
                Stream.of(arguments(data, options)).map(String::valueOf).toArray(String[]::new);
        Thread thread = new Thread(() -> Main.run(terminal, arguments));
        thread.start();
        Eventually.holds(
                "the server", () -> !thread.isAlive() || text.toString().contains("Ctrl+C"));
        return new Served(thread, text.toString(), Database.connect(boltUri(text.toString()), credentials));
    }

    static Object[] arguments(Path data, Object... options) {
        return Stream.concat(Stream.of("serve", "--data", data, "--bolt-port", 0, "--http-port", 0), Stream.of(options))
                .toArray();
    }

    /** Connects to the address in what the command printed. */
    static Database connect(String printed) {
        return Database.connect(boltUri(printed), AuthTokens.none());
    }

    static URI boltUri(String printed) {
        return URI.create(find("Bolt: +(\\S+)", printed));
    }

    static String find(String pattern, String printed) {
        Matcher found = Pattern.compile(pattern).matcher(printed);
        assertThat(found.find()).as("%s in %s", pattern, printed).isTrue();
        return found.group(1);
    }

    @Override
    public void close() throws InterruptedException {
        database.driver().close();
        thread.interrupt();
        thread.join();
    }
}
