package org.directedhierarchy.loops.internal;

import java.util.List;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.engine.config.ValueType;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.selection.internal.EventKeys;
import org.directedhierarchy.work.InputException;

/** The keys of {@code loops}. */
public final class LoopKeys {
    private static final ValueType<Integer> LENGTH = Types.integer(2, LoopOptions.LONGEST);

    public static final Key<Integer> MAX_LENGTH = Key.of("maxLength", LENGTH).orElse(6);
    public static final Key<Integer> MIN_LENGTH =
            Key.of("minLength", LENGTH).orElse(2).checkedBy(LoopKeys::checkLengths);
    public static final Key<List<?>> THROUGH = Key.of("through", Types.items("a node, or a list of nodes"));
    public static final Key<Integer> MAX_LOOPS =
            Key.of("maxLoops", Types.integer(1, Integer.MAX_VALUE)).orElse(10_000);
    public static final Key<Double> AMOUNT_TOLERANCE = Key.of(
                    "amountTolerance", Types.number("a share such as 0.1, 0 or more", share -> share >= 0))
            .checkedBy(LoopKeys::checkAmounts);

    static final List<Key<?>> ALL = Key.join(
            SubgraphKeys.EVERY_COMPONENT,
            SolverKeys.ITERATIVE,
            List.of(
                    MAX_LENGTH,
                    MIN_LENGTH,
                    THROUGH,
                    MAX_LOOPS,
                    EventKeys.IN_TIME_ORDER,
                    EventKeys.WITHIN,
                    AMOUNT_TOLERANCE));

    private LoopKeys() {}

    private static void checkLengths(Config config) {
        if (config.get(MIN_LENGTH) > config.get(MAX_LENGTH)) {
            throw new InputException(Diagnostic.of(
                    "keysConflict",
                    MIN_LENGTH.term(),
                    " is " + config.get(MIN_LENGTH) + ", but ",
                    MAX_LENGTH.term(),
                    " is only " + config.get(MAX_LENGTH) + "."));
        }
    }

    private static void checkAmounts(Config config) {
        if (!config.isGiven(AMOUNT_TOLERANCE)) {
            return;
        }
        if (!config.get(EventKeys.IN_TIME_ORDER) || !SubgraphKeys.readsWeights(config)) {
            throw new InputException(Diagnostic.of(
                    "needsAmounts",
                    AMOUNT_TOLERANCE.term(),
                    " compares each amount with the one before. It needs ",
                    SubgraphKeys.WEIGHT_PROPERTY.term(),
                    ", and ",
                    EventKeys.IN_TIME_ORDER.term(),
                    " or ",
                    EventKeys.WITHIN.term(),
                    "."));
        }
        if (config.isGiven(SelectionKeys.HALF_LIFE)) {
            throw new InputException(Diagnostic.of(
                    "keysConflict",
                    AMOUNT_TOLERANCE.term(),
                    " compares the amounts themselves, which ",
                    SelectionKeys.HALF_LIFE.term(),
                    " would change. Leave one out."));
        }
    }
}
