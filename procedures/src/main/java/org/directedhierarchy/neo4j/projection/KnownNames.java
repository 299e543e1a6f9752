package org.directedhierarchy.neo4j.projection;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.work.InputException;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Checks names against the database, so that a misspelling is an error and never another selection. */
public final class KnownNames {
    private KnownNames() {}

    public static void checkLabels(Transaction transaction, List<String> labels) {
        checkLabels(transaction, SubgraphKeys.NODE_LABELS, labels);
    }

    static void checkLabels(Transaction transaction, Key<?> key, List<String> labels) {
        check("label", key.name(), labels, names(transaction.getAllLabels(), Label::name));
    }

    static void checkTypes(Transaction transaction, Key<?> key, List<String> types) {
        Set<String> known = names(transaction.getAllRelationshipTypes(), RelationshipType::name);
        check("relationship type", key.name(), types, known);
    }

    static <T> Set<String> names(Iterable<T> tokens, Function<T, String> name) {
        Set<String> names = new HashSet<>();
        tokens.forEach(token -> names.add(name.apply(token)));
        return names;
    }

    private static void check(String kind, String key, List<String> given, Set<String> known) {
        String faults = given.stream()
                .filter(name -> !known.contains(name))
                .map(name -> "Unknown " + kind + " " + Show.name(name) + " in " + Show.name(key) + ". "
                        + (known.isEmpty() ? "The database has none yet." : Nearest.advice(name, known)))
                .collect(Collectors.joining(" "));
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }
}
