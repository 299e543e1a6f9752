package org.directedhierarchy.cli.file.internal.rows;

import java.util.function.Predicate;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.RowChoices;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.selection.internal.time.IsoText;
import org.directedhierarchy.selection.internal.time.Time;
import org.jspecify.annotations.Nullable;

/** Reads the times in one column. What a cell leaves open, the whole column decides when it first matters. */
final class TimeColumn {
    private static final int COMPACT_DIGITS = 8;

    private final Cells cells;
    private RowChoices.@Nullable DateOrder order;
    private @Nullable Boolean compactDates;
    private String remark = "";

    TimeColumn(Cells cells, RowChoices.@Nullable DateOrder order) {
        this.cells = cells;
        this.order = order;
    }

    /** The cell's time, or null if it holds none. Throws a {@link Failure} if the user must say how to read it. */
    @Nullable
    Time read(int line, String cell) {
        if (isCompact(cell) && holdsCompactDates(cell)) {
            remark = " as dates";
            return Time.of(cell);
        }
        if (!DecimalMark.isWhole(cell)) {
            Time iso = Time.of(cell);
            if (iso != null) {
                return iso;
            }
            WrittenDate date = WrittenDate.of(cell);
            if (date != null) {
                return Time.of(date.value(date.open() && date.first() != date.second() && isMonthFirst(line, cell)));
            }
        }
        return Time.of(cells.number(cell));
    }

    /** Words for the description of the file, once the times are read. */
    String remark() {
        return remark;
    }

    private boolean isMonthFirst(int line, String cell) {
        Predicate<String> settles = other -> {
            WrittenDate date = WrittenDate.of(other);
            order = date == null ? null : date.proof();
            return order != null;
        };
        if (order == null && !settles.test(cell)) {
            cells.scan(settles);
        }
        if (order == null) {
            throw Failure.atLine(
                    line,
                    "the date " + Words.quoted(cell) + " may have its day or its month first, and no"
                            + " other date settles it. Say which, with --date-order dmy or --date-order mdy.");
        }
        remark = order == RowChoices.DateOrder.MDY ? " with the month first" : " with the day first";
        return order == RowChoices.DateOrder.MDY;
    }

    /** Of other numbers of eight digits few are dates, so a mistyped date does not turn the column into numbers. */
    private boolean holdsCompactDates(String cell) {
        if (compactDates == null) {
            int[] datesAhead = {0};
            Predicate<String> isOtherNumber = other -> {
                boolean isOther = !isCompact(other) && DecimalMark.isNumber(other);
                datesAhead[0] =
                        isOther ? 0 : datesAhead[0] + (!isCompact(other) ? 0 : IsoText.parse(other) == null ? -1 : 1);
                return isOther;
            };
            if (!isOtherNumber.test(cell)) {
                cells.scan(isOtherNumber);
            }
            compactDates = datesAhead[0] > 0;
        }
        return compactDates;
    }

    private static boolean isCompact(String cell) {
        return cell.length() == COMPACT_DIGITS && DecimalMark.isWhole(cell);
    }
}
