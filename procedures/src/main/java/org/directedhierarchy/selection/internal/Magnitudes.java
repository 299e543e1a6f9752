package org.directedhierarchy.selection.internal;

import java.util.DoubleSummaryStatistics;
import java.util.SortedMap;
import java.util.TreeMap;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.time.Span;

/** Numeric times by their power of two. They have no future, so only a gap shows a few that are in another unit. */
final class Magnitudes {
    /** A gap is suspect if it is so many times the history before it and the window or half-life. */
    private static final int WIDE = 3;

    private final SortedMap<Double, DoubleSummaryStatistics> byPower = new TreeMap<>();
    private long count;

    void add(double time) {
        count++;
        byPower.computeIfAbsent(
                        Math.scalb(Math.signum(time), Math.getExponent(time)), any -> new DoubleSummaryStatistics())
                .accept(time);
    }

    Warnings warnings(Criteria criteria) {
        Span reach = criteria.window() == null ? criteria.halfLife() : criteria.window();
        DoubleSummaryStatistics earlier = new DoubleSummaryStatistics();
        for (DoubleSummaryStatistics next : byPower.values()) {
            if (reach != null
                    && 2 * earlier.getCount() > count
                    && next.getMin() - earlier.getMax()
                            > WIDE * (earlier.getMax() - earlier.getMin() + reach.length())) {
                return Warnings.of(Diagnostic.of(
                                "wildTimes",
                                Amounts.count(count - earlier.getCount(), "relationship lies", "relationships lie")
                                        + " far later than all others, which so count for little or nothing. Are all times in one unit?")
                        .advise("To say where time ends, give ", SelectionKeys.UNTIL.term(), "."));
            }
            earlier.combine(next);
        }
        return Warnings.NONE;
    }
}
