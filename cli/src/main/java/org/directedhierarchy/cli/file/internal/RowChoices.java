package org.directedhierarchy.cli.file.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.directedhierarchy.selection.internal.condition.Condition;
import org.jspecify.annotations.Nullable;

/** What the user said about which rows count, when they happened, and which follow each other. Null leaves it unsaid. */
public record RowChoices(
        List<Condition> where,
        @Nullable String time,
        @Nullable DateOrder dateOrder,
        Negatives negatives,
        @Nullable String state,
        @Nullable String caseName,
        List<String> without,
        @Nullable String by) {
    public static final RowChoices NONE =
            new RowChoices(List.of(), null, null, Negatives.REFUSE, null, null, List.of(), null);

    /** What comes first in a date such as 01/02/2024. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** What becomes of a weight below 0. */
    public enum Negatives {
        REFUSE,
        DROP,
        ABSOLUTE;

        /** The end of a sentence on a weight that is refused. */
        public static final String REFUSAL =
                "is negative. Weights must be 0 or more, unless you give --negative drop or --negative absolute.";

        /** It stays negative if it is refused. */
        public double apply(double weight) {
            return switch (this) {
                case REFUSE -> weight;
                case DROP -> Math.max(0, weight);
                case ABSOLUTE -> Math.abs(weight);
            };
        }
    }

    /** The option that names one of the {@link #columns}. */
    public String optionOf(String column) {
        if (column.equals(by)) {
            return "--by";
        }
        return column.equals(time) ? "--time" : "--where";
    }

    /** The columns or attributes that are named. */
    public List<String> columns() {
        return Stream.concat(
                        where.stream().map(Condition::property),
                        Stream.of(time, by).filter(Objects::nonNull))
                .distinct()
                .toList();
    }
}
