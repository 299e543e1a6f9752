package org.directedhierarchy.verdict.internal;

import org.directedhierarchy.holdout.Folds;

/** A test with luck in it, which is repeated for as long as that luck could change its answer. */
public interface CloseCall {
    /** Adds one more fold or draw. */
    void repeat();

    /** How far the evidence lies from the threshold, on either side, in standard errors of its luck. */
    double margin();

    /** Repeats it in batches: one, and more while the call is close and they stay within the limit. */
    default void settle(int batch, long most) {
        int done = 0;
        do {
            for (int end = done + batch; done < end; done++) {
                repeat();
            }
        } while (done + batch <= most && Math.abs(margin()) < Thresholds.ERRORS_TO_STOP);
    }

    default boolean isClose() {
        return Math.abs(margin()) < Thresholds.ERRORS_TO_WARN;
    }

    /** The {@link #margin} of a z that lies so far above its threshold, after so many folds. */
    static double ofFolds(double excess, int rounds) {
        double dealings = Math.max(1, (double) rounds / Folds.COUNT);
        return excess * Math.sqrt(dealings) / Thresholds.NOISE_OF_A_DEALING;
    }
}
