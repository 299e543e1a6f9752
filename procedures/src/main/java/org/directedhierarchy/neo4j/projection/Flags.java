package org.directedhierarchy.neo4j.projection;

import java.util.List;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.flag.internal.FlagKeys;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.selection.internal.Subject;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The boolean relationship properties that a call names.
 *
 * @param required the one that this reading is for. A relationship without it weighs 0, and so still sets the times.
 */
record Flags(List<String> named, @Nullable String required) {
    static Flags of(Config config, @Nullable String required) {
        return new Flags(FlagKeys.properties(config).toList(), required);
    }

    boolean admit(Subject edge) {
        if (required == null) {
            return true;
        }
        Object value = edge.property(required);
        if (value == null || value instanceof Boolean) {
            return Boolean.TRUE.equals(value);
        }
        throw new InputException(Diagnostic.of(
                "badFlag",
                Show.name(required) + " must be true, false or absent, but on " + edge.describe() + " it is ",
                Diagnostic.stored(Entities.show(value), "something else"),
                "."));
    }
}
