package org.directedhierarchy.message;

import java.util.Optional;

/** How one way into the product names keys and analyses. */
@FunctionalInterface
public interface Vocabulary {
    /** The keys' and procedures' own names, for callers from Cypher and Java. */
    Vocabulary KEYS = term -> Optional.of(ownName(term));

    /** The user's word for a term, or nothing if the user has no way to it. */
    Optional<String> word(Term term);

    private static String ownName(Term term) {
        if (term instanceof Term.Setting setting) {
            Object value = setting.value();
            return setting.key() + ": "
                    + (value instanceof Enum<?> || value instanceof String ? "'" + value + "'" : value);
        }
        return term instanceof Term.KeyName key
                ? "`" + key.name() + "`"
                : "hierarchy." + ((Term.AnalysisName) term).name();
    }
}
