package org.directedhierarchy.detect;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The decision rule. Its thresholds are empirical.
 *
 * @param cycle present exactly if the structure is periodic
 */
record Verdict(Structure structure, @Nullable CycleFit cycle) {
    /** Fewer predictions than this cannot show that there is no structure. */
    static final int ENOUGH_PREDICTIONS = 100;

    private static final double SIGNIFICANT = 0.05;
    private static final double LOCKED = 0.65;
    private static final double LOCKED_IF_LEVELS_FAIL = 0.3;

    /** The cycle is measured only if phases beat levels. */
    static Verdict of(HeldOutTest test, Supplier<CycleFit> measureCycle) {
        // Levels and phases each get a try at beating the coin, so they share the risk of a false alarm.
        if (Math.min(test.linearPValue(), test.periodicPValue()) > SIGNIFICANT / 2) {
            return new Verdict(test.predictedPairs() < ENOUGH_PREDICTIONS ? Structure.UNDECIDED : Structure.NONE, null);
        }
        boolean levelsPredict = test.linearPValue() <= SIGNIFICANT;
        if (test.advantagePValue() < SIGNIFICANT) {
            CycleFit fit = measureCycle.get();
            // A lock far below 0 is a jump from one number of windings to the next, which only a cycle makes.
            if (Math.abs(fit.lock()) > (levelsPredict ? LOCKED : LOCKED_IF_LEVELS_FAIL) && fit.period() > 0) {
                return new Verdict(Structure.PERIODIC, fit);
            }
        }
        return new Verdict(levelsPredict ? Structure.LINEAR : Structure.UNDECIDED, null);
    }
}
