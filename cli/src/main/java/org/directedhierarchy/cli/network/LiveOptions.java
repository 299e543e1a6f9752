package org.directedhierarchy.cli.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.database.LiveNeo4j;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.terminal.Terminal;
import org.directedhierarchy.message.Term;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a network in a running Neo4j. */
final class LiveOptions {
    private static final Map<String, String> OF_KEY = Map.of(
            "nodeLabels",
            "--label",
            "relationshipTypes",
            "--type",
            "pattern",
            "--pattern",
            "groupProperty",
            "--group",
            "stateProperty",
            "--state",
            "caseProperty",
            "--case");

    @Option(
            names = "--uri",
            paramLabel = "URI",
            description = "Analyse a live database, such as bolt://localhost:7687. It is only read. The password"
                    + " comes from NEO4J_PASSWORD or a prompt.")
    @Nullable
    String uri;

    @Option(names = "--label", paramLabel = "LABEL", description = "Its nodes. May be repeated. Default: all.")
    List<String> labels = new ArrayList<>();

    @Option(names = "--type", paramLabel = "TYPE", description = "Its relationships. May be repeated. Default: all.")
    List<String> types = new ArrayList<>();

    @Option(
            names = "--pattern",
            paramLabel = "TEXT",
            description = "In their place, a path that is an edge, such as '(:A)-[:SENT]->()-[:TO]->(:A)'.")
    @Nullable
    String pattern;

    @Option(names = "--group", paramLabel = "PROPERTY", description = "Nodes with the same value of it are one.")
    @Nullable
    String group;

    @Option(names = "--user", paramLabel = "NAME", description = "Default: NEO4J_USERNAME, or neo4j.")
    @Nullable
    String user;

    @Option(names = "--database", paramLabel = "NAME", description = "Default: the user's home database.")
    @Nullable
    String database;

    @Option(
            names = "--caption",
            paramLabel = "PROPERTY",
            description = "The property that names a node. Default: name.")
    @Nullable
    String caption;

    /** The option for a key that only a live database has. A log's conditions are its {@code nodeFilter}. */
    Optional<String> word(Term term, FileOptions options) {
        String key = term instanceof Term.KeyName named ? named.name() : "";
        return Optional.ofNullable(
                key.equals("nodeFilter") && !options.logKeys().isEmpty() ? "--where" : OF_KEY.get(key));
    }

    boolean needUri() {
        return !labels.isEmpty() || !types.isEmpty() || user != null || database != null || caption != null;
    }

    Cypher connect(Terminal terminal) {
        String name = Optional.ofNullable(user)
                .or(() -> terminal.variable("NEO4J_USERNAME"))
                .orElse("neo4j");
        return LiveNeo4j.connect(Objects.requireNonNull(uri), name, database, terminal);
    }
}
