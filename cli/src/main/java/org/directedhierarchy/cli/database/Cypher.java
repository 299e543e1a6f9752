package org.directedhierarchy.cli.database;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.directedhierarchy.cli.terminal.Failure;

/** A database that answers queries. Rows hold Java's own maps, lists, strings and numbers. */
public interface Cypher extends AutoCloseable {
    /** Runs a query in a transaction of its own. Throws a {@link Failure} if Neo4j refuses it. */
    void run(String query, Map<String, Object> parameters, Consumer<Map<String, Object>> eachRow);

    @Override
    void close();

    default List<Map<String, Object>> rows(String query, Map<String, Object> parameters) {
        List<Map<String, Object>> rows = new ArrayList<>();
        run(query, parameters, rows::add);
        return rows;
    }

    /** A label, type or property as it is written in a query, whatever it holds. */
    static String name(String name) {
        if (name.matches("[A-Za-z][A-Za-z0-9_]*")) {
            return name;
        }
        // Cypher resolves a backslash and a character's number even between backticks.
        return "`" + name.replace("\\u0060", "`").replace("`", "``") + "`";
    }

    /** A string as it is written in a query. */
    static String literal(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
}
