package org.directedhierarchy.cli.file.internal.layout;

import java.util.List;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.table.Row;

/**
 * What the cells in a rectangle of the sample hold, taken together.
 *
 * @param values the cells that a matrix could hold, blanks aside
 * @param gaps the cells that stand for no edge
 * @param binary whether no number is other than 0 or 1
 * @param emptyDiagonal whether the diagonal from the top left has only gaps
 * @param firstHoldsIds whether the first column could hold the ids of targets
 */
record Block(int cells, int values, int texts, int gaps, boolean binary, boolean emptyDiagonal, boolean firstHoldsIds) {
    private static final int MOST_ROWS = 50;
    private static final Pattern ONE = Pattern.compile("1([.,]0*)?");

    static Block of(List<Row> rows, int firstColumn, int columns) {
        int texts = 0;
        int blanks = 0;
        int gaps = 0;
        boolean binary = true;
        boolean emptyDiagonal = true;
        boolean firstHoldsIds = true;
        int height = Math.min(rows.size(), MOST_ROWS);
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < columns; column++) {
                String cell = rows.get(row).cell(firstColumn + column);
                Entry entry = Entry.of(cell);
                texts += entry == Entry.TEXT ? 1 : 0;
                blanks += entry == Entry.BLANK ? 1 : 0;
                gaps += entry.isNoEdge() ? 1 : 0;
                binary = binary && (entry != Entry.NUMBER || ONE.matcher(cell).matches());
                emptyDiagonal &= row != column || entry.isNoEdge();
                firstHoldsIds &= column > 0 || (entry == Entry.NUMBER && DecimalMark.isWhole(cell));
            }
        }
        int cells = height * columns;
        return new Block(cells, cells - texts - blanks, texts, gaps, binary, emptyDiagonal, firstHoldsIds);
    }

    /** A few slips do not hide a matrix: they are reported when it is read. */
    boolean mostlyValues() {
        return values > 0 && values >= 2 * texts;
    }

    boolean nearlyAllValues() {
        return values > 0 && values >= 9 * texts;
    }

    /** Whether it has the many gaps of a network's matrix, which a table of ids or measures lacks. */
    boolean sparse() {
        return nearlyAllValues() && (binary || (4 * gaps >= cells && !firstHoldsIds));
    }

    /** The same for a square, where an empty diagonal is sign enough. */
    boolean linksItsOwnRows() {
        return nearlyAllValues() && (binary || emptyDiagonal || 3 * gaps >= cells);
    }
}
