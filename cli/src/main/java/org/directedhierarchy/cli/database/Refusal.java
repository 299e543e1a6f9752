package org.directedhierarchy.cli.database;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.terminal.Failure;

/** Turns an error from Neo4j into what the user of the command needs to know. */
public final class Refusal {
    private static final Pattern WRAPPING = Pattern.compile("^Failed to invoke procedure .*?InputException: ");

    private Refusal() {}

    static Failure of(String code, String message, boolean embedded) {
        if (code.endsWith(".ProcedureNotFound")) {
            return Failure.database(
                    "The database does not offer this procedure of the Directed Hierarchy plugin. If the server sets dbms.security.procedures.allowlist, add hierarchy.* to it. Otherwise it does not have the plugin, or has an older one: copy "
                            + Installation.plugins().resolve("directed-hierarchy.jar")
                            + " into its plugins folder. Then restart it.");
        }
        Matcher wrapping = WRAPPING.matcher(message);
        String advice = embedded && message.toLowerCase(Locale.ROOT).contains("memory")
                ? " For this command, set the heap with JAVA_OPTS, as in JAVA_OPTS=-Xmx8g."
                : "";
        return wrapping.find()
                ? Failure.input(message.substring(wrapping.end()) + advice)
                : Failure.database(message + advice);
    }
}
