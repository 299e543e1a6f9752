package org.directedhierarchy.changes.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.work.Work;

/**
 * What a {@code write} is about to replace.
 *
 * @param values of the analysed nodes, for each meaning that is written; NaN where a node has no number
 * @param returningCount the analysed nodes that have any of the properties
 * @param otherCycleMembers by cycle, its members among the selected nodes that are not analysed now
 * @param results the {@link #RESULT_PROPERTIES} of the results of this name, the newest first
 */
public record Earlier(
        Map<Output.Meaning, double[]> values,
        int returningCount,
        Map<Long, Integer> otherCycleMembers,
        List<Map<String, Object>> results) {
    static final String STRUCTURE = "structure";
    static final String CYCLE_COUNT = "cycleCount";
    static final String CYCLE_IDS = "cycleIds";
    static final String NEXT_CYCLE_ID = "nextCycleId";

    static final String CHECKSUM = "checksum";

    /** What lining up needs of a stored result. */
    public static final List<String> RESULT_PROPERTIES =
            List.of(STRUCTURE, CYCLE_COUNT, CYCLE_IDS, NEXT_CYCLE_ID, CHECKSUM);

    /** Whether this is a first run. */
    public boolean isNothing() {
        return returningCount == 0 && otherCycleMembers.isEmpty() && results.isEmpty();
    }

    /** Whether the last result wrote these values. One of an earlier release has no checksum, and is believed. */
    boolean isLastResults(double[] stored, IntToLongFunction identity, Work work) {
        if (results.isEmpty()) {
            return Arrays.stream(stored).allMatch(Double::isNaN);
        }
        return !(lastResult().get(CHECKSUM) instanceof long[] checksum)
                || Checksum.covers(checksum, stored, identity, work);
    }

    Map<String, Object> lastResult() {
        return results.isEmpty() ? Map.of() : results.get(0);
    }
}
