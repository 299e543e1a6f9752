package org.directedhierarchy.selection.internal.condition;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** A test of one property, such as {@code amount >= 1000}. */
public final class Condition {
    /** The most conditions in one filter. */
    public static final int MOST = 100;

    /** The most characters in one condition. */
    public static final int LONGEST = 10_000;

    enum Operator {
        IS_NULL,
        IS_NOT_NULL,
        IN,
        NOT_IN,
        LESS,
        AT_MOST,
        GREATER,
        AT_LEAST
    }

    private final String text;
    private final String property;
    private final Operator operator;
    private final List<Object> literals;
    private final Set<Object> members;
    private final List<Class<?>> types;
    private final boolean listsNull;

    /** Equality is membership in a list of one. The literals are without any null. */
    Condition(String text, String property, Operator operator, List<Object> literals, boolean listsNull) {
        this.text = text;
        this.property = property;
        this.operator = operator;
        this.literals = literals.stream().map(CypherValues::canonical).toList();
        this.members = new HashSet<>(this.literals);
        this.types = this.literals.stream()
                .<Class<?>>map(CypherValues::type)
                .distinct()
                .toList();
        this.listsNull = listsNull;
    }

    /** Throws an {@link InputException} that points at the fault. The term is the key that holds the text. */
    public static Condition parse(String text, Term key) {
        return parse(text, key, () -> ZoneOffset.UTC);
    }

    /** The same, with the zone of a datetime that names none. */
    public static Condition parse(String text, Term key, Supplier<ZoneId> zone) {
        return new ConditionParser(text, key, zone).parse();
    }

    public String text() {
        return text;
    }

    public String property() {
        return property;
    }

    /** What it compares with, in the order written. */
    public List<Object> literals() {
        return literals;
    }

    /** Whether Cypher would find it true, and so neither false nor null. */
    public boolean holds(@Nullable Object value) {
        if (value == null) {
            return operator == Operator.IS_NULL || (operator == Operator.NOT_IN && members.isEmpty() && !listsNull);
        }
        return switch (operator) {
            case IS_NULL -> false;
            case IS_NOT_NULL -> true;
            case IN -> members.contains(CypherValues.canonical(value));
            case NOT_IN -> !listsNull && !members.contains(CypherValues.canonical(value));
            case LESS -> compared(value) < 0;
            case AT_MOST -> compared(value) <= 0;
            case GREATER -> compared(value) > 0;
            case AT_LEAST -> compared(value) >= 0;
        };
    }

    /** Whether a value is of none of the literals' types, as is an amount that was stored as text. */
    public boolean isOfAnotherType(Object value) {
        return !types.isEmpty() && !types.contains(CypherValues.type(value));
    }

    private double compared(Object value) {
        return CypherValues.compare(value, literals.get(0));
    }
}
