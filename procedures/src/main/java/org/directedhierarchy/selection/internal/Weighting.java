package org.directedhierarchy.selection.internal;

import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How edges get their weights.
 *
 * @param readsWeights false if each relationship weighs 1
 * @param property the relationship property that holds them, if any
 * @param fallback the weight of an edge that has none; if null, such an edge is an error
 */
record Weighting(
        boolean readsWeights,
        @Nullable String property,
        @Nullable Double fallback) {
    static final Weighting NONE = new Weighting(false, null, null);

    static Weighting of(Config config) {
        return new Weighting(
                SubgraphKeys.readsWeights(config),
                config.find(SubgraphKeys.WEIGHT_PROPERTY).orElse(null),
                config.find(SubgraphKeys.DEFAULT_WEIGHT).orElse(null));
    }

    /** The weight that a value stands for, or NaN if it is not a valid one. */
    double weight(@Nullable Object value) {
        if (!readsWeights) {
            return 1;
        }
        return (value == null ? fallback : value) instanceof Number number
                        && number.doubleValue() >= 0
                        && Double.isFinite(number.doubleValue())
                ? number.doubleValue()
                : Double.NaN;
    }

    /** The error for a value that is not a valid weight. */
    InputException invalid(@Nullable Object value, Subject owner) {
        String name = Show.name(property == null ? "weight" : property);
        if (value == null) {
            return new InputException("The weight " + name + " is missing from " + owner.describe() + "."
                    + (property == null ? "" : owner.suggestion(property))
                    + " Set it, or give `defaultWeight` for those that have none.");
        }
        return new InputException(Diagnostic.of(
                "input",
                "The weight " + name + " of " + owner.describe() + " is ",
                Diagnostic.stored(
                        Show.value(value), value instanceof Number ? "negative or not finite" : "not a number"),
                ", but a weight must be a finite number, 0 or more."
                        + (value instanceof String ? " Convert text with toFloat()." : "")));
    }
}
