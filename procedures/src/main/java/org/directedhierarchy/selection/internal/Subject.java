package org.directedhierarchy.selection.internal;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** A node or a relationship, as far as selection looks at it. */
public interface Subject {
    @Nullable
    Object property(String name);

    /** What stands for its weight, given {@code relationshipWeightProperty} or none. */
    default @Nullable Object weight(@Nullable String property) {
        return property == null ? null : property(property);
    }

    /** What stands for its time, which may be a {@link Time} already. */
    default @Nullable Object time(String property) {
        return property(property);
    }

    /** Throws an {@link InputException} unless the property is true, false or absent. */
    default boolean isMarked(String flag) {
        Object value = property(flag);
        if (value == null || value instanceof Boolean) {
            return Objects.equals(value, true);
        }
        throw new InputException(Diagnostic.of(
                "badFlag",
                Show.name(flag) + " must be true, false or absent, but on " + describe() + " it is ",
                Diagnostic.stored(Show.value(value), "something else"),
                "."));
    }

    /** Itself for a later message, where the object moves on to the next relationship. */
    default Subject snapshot() {
        return this;
    }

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
