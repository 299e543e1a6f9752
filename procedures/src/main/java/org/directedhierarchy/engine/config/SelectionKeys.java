package org.directedhierarchy.engine.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.selection.internal.condition.Condition;
import org.directedhierarchy.selection.internal.time.Span;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;

/** The keys that say which of the subgraph's nodes and relationships count. Their values are as the caller gave them. */
public final class SelectionKeys {
    public static final Key<List<String>> RELATIONSHIP_FILTER =
            filter("relationshipFilter", PropertyUse.readsRelationships("values"));
    public static final Key<List<String>> NODE_FILTER = filter("nodeFilter", PropertyUse.readsNodes("values"));
    public static final Key<String> TIME_PROPERTY = Key.property(
                    "timeProperty", PropertyUse.readsRelationships("times"))
            .orElseGet(config -> SourceKeys.entryOfNetwork(config, "time"));
    public static final Key<Object> SINCE = time("since");
    public static final Key<Object> UNTIL = time("until");
    public static final Key<Object> WINDOW = span("window").replacedBy(SINCE);
    public static final Key<Object> HALF_LIFE = span("halfLife");
    public static final Key<String> NODE_KEY_PROPERTY = Key.property("nodeKeyProperty", PropertyUse.readsNodes("keys"));
    public static final Key<Boolean> ALLOW_EMPTY =
            Key.of("allowEmpty", Types.flag()).orElse(false);

    static final List<Key<?>> ALL = List.of(
            RELATIONSHIP_FILTER,
            NODE_FILTER,
            TIME_PROPERTY,
            SINCE,
            UNTIL.checkedBy(SelectionKeys::checkTimesAgree),
            WINDOW,
            HALF_LIFE,
            NODE_KEY_PROPERTY,
            ALLOW_EMPTY);

    private SelectionKeys() {}

    /** A key for a length of time, which needs {@code timeProperty}. */
    public static Key<Object> span(String name) {
        return needingTimes(Key.of(
                name, Types.passing(Span.DESCRIPTION, value -> Span.of(value).isPresent())));
    }

    private static Key<Object> time(String name) {
        return needingTimes(Key.of(name, Types.passing(Time.DESCRIPTION, value -> Time.of(value) != null)));
    }

    private static Key<Object> needingTimes(Key<Object> key) {
        return key.checkedBy(config -> {
            if (config.isGiven(key) && config.find(TIME_PROPERTY).isEmpty()) {
                throw new InputException(Diagnostic.of(
                        "needsTimes",
                        key.term(),
                        " needs ",
                        TIME_PROPERTY.term(),
                        ", which says where the times are."
                                + (config.isGiven(SourceKeys.NETWORK) ? " Or give the network's rows a `time`." : "")));
            }
        });
    }

    private static Key<List<String>> filter(String name, PropertyUse use) {
        Key<List<String>> key = Key.of(name, Types.texts("a condition such as 'amount >= 1000'", Condition.MOST));
        return key.naming(
                        use,
                        texts -> texts.stream()
                                .map(text -> Condition.parse(text, key.term()).property()))
                .checkedBy(config ->
                        config.find(key).orElse(List.of()).forEach(text -> Condition.parse(text, key.term())));
    }

    private static void checkTimesAgree(Config config) {
        Map<Boolean, Term> byIsNumber = new HashMap<>();
        for (Key<Object> key : List.of(HALF_LIFE, WINDOW, UNTIL, SINCE)) {
            config.find(key).ifPresent(value -> byIsNumber.put(value instanceof Number, key.term()));
        }
        Term number = byIsNumber.get(true);
        Term other = byIsNumber.get(false);
        if (number != null && other != null) {
            throw new InputException(Diagnostic.of(
                    "mixedTimes",
                    number,
                    " is a number, but ",
                    other,
                    " is not. Times are all numbers, or all dates."));
        }
        Time since = Time.of(config.find(SINCE).orElse(null));
        Time until = Time.of(config.find(UNTIL).orElse(null));
        if (since != null && until != null && since.isAfter(until.end())) {
            throw new InputException(Diagnostic.of(
                    "badValue", SINCE.term(), " is " + since + ", which is after ", UNTIL.term(), ", " + until + "."));
        }
    }
}
