package org.directedhierarchy.selection.internal.condition;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.selection.internal.time.IsoText;
import org.jspecify.annotations.Nullable;

/** Reads {@code PROPERTY OPERATOR LITERAL} or {@code PROPERTY IS [NOT] NULL}, and nothing else. */
final class ConditionParser extends Cursor {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++(\\.\\d++)?|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern UNICODE = Pattern.compile("u\\p{XDigit}{4}");
    private static final String ESCAPES = "tbnrf'\"`\\";
    private static final String ESCAPED = "\t\b\n\r\f'\"`\\";
    private final Supplier<ZoneId> zone;

    ConditionParser(String text, Term key, Supplier<ZoneId> zone) {
        super(text, "A condition", key);
        this.zone = zone;
    }

    Condition parse() {
        Condition condition = test(property());
        if (!isAtEnd()) {
            throw expected("the end. Give each condition on its own, and all must hold. For alternatives, use IN");
        }
        return condition;
    }

    /** With a variable of the pattern, if it has one. */
    private String property() {
        String name = name();
        if (name == null) {
            throw expected("a property's name alone, such as amount, or `unit price` in backticks");
        }
        return take(".") ? name + "." + property() : name;
    }

    private Condition test(String property) {
        if (takeWord("IS")) {
            Condition.Operator operator = takeWord("NOT") ? Condition.Operator.IS_NOT_NULL : Condition.Operator.IS_NULL;
            require(takeWord("NULL"), "NULL or NOT NULL");
            return new Condition(text, property, operator, List.of(), false);
        }
        if (takeWord("NOT")) {
            require(takeWord("IN"), "IN");
            return membership(property, Condition.Operator.NOT_IN);
        }
        if (takeWord("IN")) {
            return membership(property, Condition.Operator.IN);
        }
        Condition.Operator operator = comparison();
        boolean isEquality = operator == Condition.Operator.IN || operator == Condition.Operator.NOT_IN;
        return new Condition(text, property, operator, List.of(isEquality ? literalOrList() : literal()), false);
    }

    private Condition.Operator comparison() {
        if (take("<>")) {
            return Condition.Operator.NOT_IN;
        }
        if (take("<=")) {
            return Condition.Operator.AT_MOST;
        }
        if (take(">=")) {
            return Condition.Operator.AT_LEAST;
        }
        if (take("<")) {
            return Condition.Operator.LESS;
        }
        if (take(">")) {
            return Condition.Operator.GREATER;
        }
        require(take("="), "one of =, <>, <, <=, >, >=, IN, NOT IN, IS NULL and IS NOT NULL");
        return Condition.Operator.IN;
    }

    private Condition membership(String property, Condition.Operator operator) {
        require(take("["), "a list, such as ['EUR', 'CHF']");
        List<Optional<Object>> items = items(() -> takeWord("NULL") ? Optional.empty() : Optional.of(literalOrList()));
        return new Condition(
                text,
                property,
                operator,
                items.stream().flatMap(Optional::stream).toList(),
                items.contains(Optional.empty()));
    }

    /** A stored list holds neither lists nor nulls, so nesting ends here. */
    private Object literalOrList() {
        return take("[") ? items(this::literal) : literal();
    }

    private <T> List<T> items(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (!take("]")) {
            require(items.isEmpty() || take(","), "a comma or ]");
            items.add(item.get());
        }
        return items;
    }

    private Object literal() {
        if (isAtQuote()) {
            return quoted();
        }
        int start = at;
        String number = match(NUMBER);
        Object literal = number != null
                ? number(number)
                : switch (Objects.requireNonNullElse(match(NAME), "").toLowerCase(Locale.ROOT)) {
                    case "true" -> true;
                    case "false" -> false;
                    case "date" -> temporal(LocalDate.class);
                    case "localdatetime" -> temporal(LocalDateTime.class);
                    case "datetime" -> temporal(ZonedDateTime.class);
                    default -> null;
                };
        if (literal == null) {
            at = start;
            throw expected(
                    text.regionMatches(true, at, "null", 0, 4)
                            ? "a value, since nothing equals null. Write IS NULL or IS NOT NULL"
                            : "a number, 'text' in quotes, true, false, date('2024-01-31'), or datetime or"
                                    + " localdatetime of such text");
        }
        return literal;
    }

    private static @Nullable Object number(String digits) {
        try {
            return digits.matches("[-+]?\\d++") ? (Object) Long.valueOf(digits) : (Object) Double.valueOf(digits);
        } catch (NumberFormatException tooLarge) {
            return null;
        }
    }

    /** As in Cypher, a datetime takes midnight and the default zone where its text has none. */
    private @Nullable Object temporal(Class<? extends Temporal> type) {
        if (!take("(") || !isAtQuote()) {
            return null;
        }
        Temporal value = IsoText.parse(quoted());
        if (value instanceof LocalDate date && type != LocalDate.class) {
            value = date.atStartOfDay();
        }
        if (value instanceof LocalDateTime local && type == ZonedDateTime.class) {
            value = local.atZone(zone.get());
        }
        return take(")") && type.isInstance(value) ? value : null;
    }

    private String quoted() {
        char quote = text.charAt(at++);
        StringBuilder value = new StringBuilder();
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == quote) {
                return value.toString();
            }
            value.append(next == '\\' ? escaped() : next);
        }
        throw expected("a closing " + quote);
    }

    /** As in Cypher, a backslash that starts no escape stands for itself. */
    private char escaped() {
        String code = match(UNICODE);
        if (code != null) {
            return (char) Integer.parseInt(code.substring(1), 16);
        }
        int known = at < text.length() ? ESCAPES.indexOf(text.charAt(at)) : -1;
        at += known < 0 ? 0 : 1;
        return known < 0 ? '\\' : ESCAPED.charAt(known);
    }

    private boolean isAtQuote() {
        return !isAtEnd() && (text.charAt(at) == '\'' || text.charAt(at) == '"');
    }
}
