package org.directedhierarchy.selection.internal;

import java.util.Collection;
import java.util.List;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Show;
import org.jspecify.annotations.Nullable;

/** A node or a relationship, as far as selection looks at it. */
public interface Subject {
    @Nullable
    Object property(String name);

    /** For the advice on a misspelt one. */
    Collection<String> propertyNames();

    /** As a message names it, without what it stores. */
    String describe();

    /** A sentence on what a property that it lacks may have meant, or else on those that it has, after a space; or nothing. */
    default String suggestion(String property) {
        List<String> own = propertyNames().stream().sorted().toList();
        return own.isEmpty() ? "" : " " + Nearest.suggestion(property, own).orElse("It has " + Show.names(own) + ".");
    }
}
