package org.directedhierarchy.selection.internal;

import java.util.Optional;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.selection.Events;
import org.directedhierarchy.work.InputException;

/** The keys by which an analysis asks for single {@link Events}. */
public final class EventKeys {
    public static final Key<Object> WITHIN = SelectionKeys.span("within");

    public static final Key<Boolean> IN_TIME_ORDER = Key.of("inTimeOrder", Types.flag())
            .orElseGet(config -> Optional.of(config.isGiven(WITHIN)))
            .checkedBy(EventKeys::checkTimeOrder);

    private EventKeys() {}

    private static void checkTimeOrder(Config config) {
        if (config.isGiven(WITHIN) && !config.get(IN_TIME_ORDER)) {
            throw new InputException(Diagnostic.of(
                    "keysConflict",
                    WITHIN.term(),
                    " implies time order, so ",
                    IN_TIME_ORDER.term(),
                    " cannot be false."));
        }
        if (config.get(IN_TIME_ORDER)
                && config.find(SelectionKeys.TIME_PROPERTY).isEmpty()) {
            throw new InputException(Diagnostic.of(
                    "needsTimes",
                    IN_TIME_ORDER.term(),
                    " needs ",
                    SelectionKeys.TIME_PROPERTY.term(),
                    ", which says where the times are."));
        }
    }
}
