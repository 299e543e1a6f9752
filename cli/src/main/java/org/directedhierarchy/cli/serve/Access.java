package org.directedhierarchy.cli.serve;

import java.util.Optional;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Terminal;
import picocli.CommandLine.Option;

/** Who may connect to the server. */
final class Access {
    private static final String VARIABLE = "NEO4J_PASSWORD";
    /** Neo4j's own rule. */
    private static final int SHORTEST_PASSWORD = 8;

    @Option(
            names = "--password",
            description = "Ask clients for the password of the user neo4j. It comes from " + VARIABLE + " or a prompt.")
    private boolean guarded;

    Optional<String> password(Terminal terminal) {
        if (!guarded) {
            return Optional.empty();
        }
        String password = terminal.variable(VARIABLE)
                .or(() -> terminal.passwordPrompt().apply("Password to give the user neo4j: "))
                .orElseThrow(
                        () -> Failure.usage("--password needs " + VARIABLE + " to be set, or a terminal to ask at."));
        if (password.length() < SHORTEST_PASSWORD) {
            throw Failure.usage("The password needs at least " + SHORTEST_PASSWORD + " characters.");
        }
        return Optional.of(password);
    }

    String howToConnect() {
        return guarded ? "connect as neo4j with your password" : "press Connect";
    }

    /** A paragraph for the start, or nothing. */
    String notice() {
        return guarded ? "" : """
There is no password, so any program or web page on this machine can read and change the data.
To set one, start with --password.

""";
    }
}
