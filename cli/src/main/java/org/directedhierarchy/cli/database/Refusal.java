package org.directedhierarchy.cli.database;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.terminal.Failure;

/** Turns an error from Neo4j into what the user of the command needs to know. */
public final class Refusal {
    private static final Pattern WRAPPING = Pattern.compile("^Failed to invoke procedure .*?InputException: ");
    private static final Pattern COMPONENT_KEY = Pattern.compile("`?component`?(?::| to) '?(WEAK|STRONG|AUTO)'?");

    private Refusal() {}

    /** A sentence of the plugin's, with the command's options in place of configuration keys. */
    public static String inOptions(String sentence) {
        String reworded = sentence.replaceAll(", or use component: 'ALL'[^.]*", "")
                .replaceAll("Use hierarchy\\.detect, which holds[^.]*", "Rely on the verdict")
                .replaceAll("`?clusterCounts`?", "--cluster-counts");
        return COMPONENT_KEY
                .matcher(reworded)
                .replaceAll(match -> "--component " + match.group(1).toLowerCase(Locale.ROOT));
    }

    static Failure of(String code, String message, boolean embedded) {
        if (code.endsWith(".ProcedureNotFound")) {
            return Failure.database("The database does not have the Directed Hierarchy plugin. Copy "
                    + Installation.plugins().resolve("directed-hierarchy.jar")
                    + " into its plugins folder, and restart it.");
        }
        Matcher wrapping = WRAPPING.matcher(message);
        String advice = embedded && message.toLowerCase(Locale.ROOT).contains("memory")
                ? " For this command, set the heap with JAVA_OPTS, as in JAVA_OPTS=-Xmx8g."
                : "";
        return wrapping.find()
                ? Failure.input(inOptions(message.substring(wrapping.end())) + advice)
                : Failure.database(message + advice);
    }
}
