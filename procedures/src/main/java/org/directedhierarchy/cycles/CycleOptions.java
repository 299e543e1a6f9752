package org.directedhierarchy.cycles;

import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.work.InputException;

/**
 * What is searched for.
 *
 * @param maxCycles the most cycles to report
 * @param maxStages the most groups in one cycle
 * @param seed decides which edges are hidden together, and where the search starts
 * @param solver for the levels that a cycle must beat. They are never found to more than four digits.
 */
public record CycleOptions(int maxCycles, int maxStages, long seed, SolverOptions solver) {
    /** A cycle of two groups has no direction. */
    public static final int FEWEST_STAGES = 3;

    /** Cycles up to this length are always sought, and named in a warning if they are not wanted. */
    public static final int STAGES_SOUGHT = 24;

    public static final int MOST_STAGES = 50;
    public static final int MOST_CYCLES = 1_000;
    public static final CycleOptions DEFAULT = new CycleOptions(8, 12, 0, SolverOptions.DEFAULT);

    public CycleOptions {
        requireBetween("maxCycles", maxCycles, 1, MOST_CYCLES);
        requireBetween("maxStages", maxStages, FEWEST_STAGES, MOST_STAGES);
    }

    private static void requireBetween(String key, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(Diagnostic.of(
                    "badValue",
                    Term.key(key),
                    " is " + value + ", but must lie between " + least + " and " + most + "."));
        }
    }

    /** A longer cycle than was asked for would otherwise pass for a shorter one that it can be wound round. */
    int stagesToSeek() {
        return Math.max(maxStages, STAGES_SOUGHT);
    }

    /** More than are reported: one to show that there are more, and since the search does not meet the cycles strictly by share. */
    int cyclesToSeek() {
        return Math.max(maxCycles, DEFAULT.maxCycles) + 1;
    }
}
