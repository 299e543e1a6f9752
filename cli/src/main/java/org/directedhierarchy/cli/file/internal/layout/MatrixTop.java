package org.directedhierarchy.cli.file.internal.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;

/** A table as it looks if a matrix starts at one of its rows, and the signs that one does. */
final class MatrixTop {
    /** Fewer columns of numbers than this are an edge list, unless something else tells. */
    private static final int WIDE = 4;

    private static final String ROW_NUMBERS = "this may be a matrix, or an edge list with row numbers.";

    private final Table table;
    private final List<Row> sample;
    private final Choices choices;
    private final List<Row> titles;
    private final Row first;
    private final List<Row> all;
    private final List<Row> body;
    private final int margin;
    private final String corner;
    private final List<String> names;
    private final List<String> rowNames;
    private final Block entries;

    MatrixTop(Table table, List<Row> sample, int index, Choices choices) {
        this.table = table;
        this.sample = sample;
        this.choices = choices;
        titles = sample.subList(0, index);
        first = sample.get(index);
        all = sample.subList(index, sample.size());
        body = all.subList(1, all.size());
        margin = Math.min(Table.margin(body), first.width() - 1);
        // R writes no cell in the corner, and between spaces an empty one cannot be seen.
        boolean noCorner = !first.cell(margin).isEmpty() && first.size() + 1 == Table.usualSize(body);
        corner = noCorner ? "" : first.cell(margin);
        names = first.cells().subList(noCorner ? margin : margin + 1, first.width());
        rowNames = Table.column(body, margin);
        entries = Block.of(body, margin + 1, names.size());
    }

    Optional<MatrixFrame> frame() {
        if (isOnlyAShorterRow()) {
            return Optional.empty();
        }
        boolean mayBeHeader = !choices.saysNoHeader() && names.size() > 1;
        if (mayBeHeader && sharesNamesWithRows() && (!mayBeAFewEdges() || ask(ROW_NUMBERS))) {
            return Optional.of(named());
        }
        if (!entries.mostlyValues()
                || ColumnNames.areIn(first, choices)
                || (choices.saysHeader() && !corner.isEmpty())) {
            return Optional.empty();
        }
        return withUnmatchedNames(mayBeHeader);
    }

    private Optional<MatrixFrame> withUnmatchedNames(boolean mayBeHeader) {
        if (mayBeHeader && namesColumnsOnly()) {
            return Optional.of(columnsOnly());
        }
        Optional<MatrixFrame> headless = corner.isEmpty() ? Optional.empty() : headless();
        return headless.isEmpty() && mayBeHeader && headsARectangle() ? Optional.of(named()) : headless;
    }

    /** The likeliest frame of a table that the user calls a matrix. */
    MatrixFrame asTold() {
        boolean hasHeader = choices.header() != null
                ? choices.saysHeader()
                : corner.isEmpty()
                        || Block.of(all.subList(0, 1), margin + 1, names.size()).texts() > 0
                        || ColumnNames.areNumbered(first.filled());
        boolean valuesFirst = !corner.isEmpty() && Block.of(body, margin, 1).texts() == 0;
        if (!hasHeader) {
            return withoutHeader(!valuesFirst);
        }
        return valuesFirst && (hasRows(body, names.size() + 1) || !distinct(rowNames)) ? columnsOnly() : named();
    }

    /** Numbers one fewer than those below are a header without a corner only if they number the rows too. */
    private boolean isOnlyAShorterRow() {
        return corner.isEmpty()
                && !first.cell(margin).isEmpty()
                && !first.quoted()
                && names.stream().allMatch(DecimalMark::isWhole)
                && !(names.containsAll(rowNames) && hasRows(body, names.size()));
    }

    private boolean sharesNamesWithRows() {
        Set<String> shared = Likeness.keys(rowNames);
        shared.retainAll(Likeness.keys(names));
        if (listsItsOwnNames()) {
            return false;
        }
        if (names.size() > 2 && names.equals(rowNames)) {
            return true;
        }
        if (!entries.mostlyValues() || shared.isEmpty() || hasRowNumbersAndStandIns()) {
            return false;
        }
        // Three edges with weights, such as 1,2,3 and 2,3,1 and 3,1,1, also have their first row's names below.
        boolean headed = corner.isEmpty() || (!DecimalMark.isNumber(corner) && shared.size() > 1);
        return (headed && 2 * shared.size() > body.size())
                || (isWordy() && distinctEnough() && (shared.size() > 1 || !ColumnNames.areIn(first, choices)));
    }

    /** pandas numbers the rows and the columns of an edge list alike, so three weighted edges make a square. */
    private boolean mayBeAFewEdges() {
        return corner.isEmpty()
                && names.size() < WIDE
                && ColumnNames.count(names, "", 0)
                && !entries.binary()
                && !entries.emptyDiagonal()
                && body.stream()
                        .allMatch(row ->
                                DecimalMark.isWhole(row.cell(margin + 1)) && DecimalMark.isWhole(row.cell(margin + 2)));
    }

    /** As an edge list or an adjacency list does. Small numbers and marks may be names by chance. */
    private boolean listsItsOwnNames() {
        List<String> second = Table.column(body, margin + 1);
        second.removeIf(String::isEmpty);
        return !second.isEmpty()
                && second.stream()
                        .allMatch(cell ->
                                (Entry.of(cell) == Entry.TEXT || (DecimalMark.isWhole(cell) && cell.length() > 2))
                                        && (cell.equals(corner) || names.contains(cell) || rowNames.contains(cell)));
    }

    /** As pandas and R write a table that has no names of its own. */
    private boolean hasRowNumbersAndStandIns() {
        return corner.isEmpty() && ColumnNames.areStandIns(names) && hasRowNumbers() && !hasRows(body, names.size());
    }

    private boolean hasRowNumbers() {
        return rowNames.stream().allMatch(DecimalMark::isWhole) && distinct(rowNames);
    }

    /** Whether it has words over columns of values. */
    private boolean isWordy() {
        int width = names.size();
        return entries.nearlyAllValues()
                && !choices.saysHeader()
                && 2 * Block.of(body.subList(0, 1), margin + 1, width).texts() < width
                && 2 * Block.of(List.of(first), first.width() - width, width).texts() > width;
    }

    /** A name may stand twice by mistake, but the sources of an edge list repeat far more. */
    private boolean distinctEnough() {
        return 3 * Set.copyOf(rowNames).size() > 2 * rowNames.size();
    }

    /** Whether rows and columns have names, though few or none in common. */
    private boolean headsARectangle() {
        if (corner.isEmpty()) {
            return hasRowNumbers()
                    ? headsNumberedRows()
                    : first.cell(margin).isEmpty() || (isWordy() && entries.sparse());
        }
        if (DecimalMark.isNumber(corner) || !distinctEnough() || !(entries.sparse() || entries.emptyDiagonal())) {
            return false;
        }
        return isWordy() ? !hasRowNumbers() && (isWide() || entries.binary()) : numbersColumnsAfterACorner();
    }

    private boolean numbersColumnsAfterACorner() {
        if (!names.stream().allMatch(DecimalMark::isWhole)
                || !distinct(names)
                || entries.texts() > 0
                || !entries.sparse()) {
            return false;
        }
        return hasRowNumbers()
                ? isWide() || ask("this may be a matrix of numbered nodes, or an edge list.")
                : isWide() && !names.contains("0");
    }

    private boolean isWide() {
        return names.size() + 1 >= WIDE;
    }

    private boolean headsNumberedRows() {
        boolean square = hasRows(body, names.size());
        boolean standIns = ColumnNames.areStandIns(names);
        if ((square && entries.linksItsOwnRows())
                || (!standIns && names.stream().allMatch(DecimalMark::isWhole))) {
            return true;
        }
        if (standIns
                && (square
                        || entries.binary()
                        || (names.size() >= WIDE && entries.sparse())
                        || 2 * entries.gaps() > entries.cells())) {
            return ask(ROW_NUMBERS);
        }
        return false;
    }

    /** Whether a header stands over a square of values. */
    private boolean namesColumnsOnly() {
        int width = names.size() + 1;
        if (corner.isEmpty() || width < 3 || !hasRows(body, width)) {
            return false;
        }
        Block square = Block.of(body, margin, width);
        if (square.texts() > 0 || !distinct(first.filled())) {
            return false;
        }
        int words = Block.of(List.of(first), margin, width).texts();
        if (words > 0) {
            return square.linksItsOwnRows() && 2 * words > width;
        }
        boolean counted = isWide() && ColumnNames.areNumbered(first.filled());
        if (square.binary() || (counted && square.linksItsOwnRows())) {
            return true;
        }
        return (square.emptyDiagonal() || counted)
                && ask("this may be a matrix under numbered columns, or an edge list.");
    }

    /** A table whose first row holds values like the others. */
    private Optional<MatrixFrame> headless() {
        Block right = Block.of(all, margin + 1, names.size());
        if (right.texts() > 0 || names.size() < 2 || all.stream().anyMatch(row -> row.size() != first.size())) {
            return Optional.empty();
        }
        return Block.of(all, margin, 1).texts() == 0 ? ofNumbersOnly(right) : withRowNamesOnly(right);
    }

    private Optional<MatrixFrame> ofNumbersOnly(Block right) {
        boolean numberedRows = names.size() > 2
                && distinct(Table.column(all, margin))
                && hasRows(all, names.size())
                && (right.binary() || right.emptyDiagonal())
                && !right.firstHoldsIds();
        if (numberedRows && ask("this looks like a matrix with numbered rows and no header.")) {
            return Optional.of(withoutHeader(true));
        }
        return isBare() && ask("this looks like a matrix without names.")
                ? Optional.of(withoutHeader(false))
                : Optional.empty();
    }

    private Optional<MatrixFrame> withRowNamesOnly(Block right) {
        if (names.size() < 3 || hasRowNumbers() || !distinct(Table.column(all, margin))) {
            return Optional.empty();
        }
        boolean square = hasRows(all, names.size()) && right.linksItsOwnRows() && !right.firstHoldsIds();
        return square || (right.sparse() && !distinct(names) && ask("this looks like a matrix without a header."))
                ? Optional.of(withoutHeader(true))
                : Optional.empty();
    }

    private boolean isBare() {
        int width = names.size() + 1;
        Block block = Block.of(all, margin, width);
        Block ends = Block.of(all, margin, 2);
        return block.binary()
                || (hasRows(all, width)
                        && (width >= WIDE || (block.emptyDiagonal() && 2 * block.gaps() > block.cells())))
                || (width >= WIDE && 2 * block.gaps() > block.cells() && 2 * ends.gaps() > ends.cells());
    }

    /** Passes if the user has said that it is a matrix. */
    private boolean ask(String doubt) {
        if (choices.layout() != Choices.Layout.MATRIX) {
            int source = corner.isEmpty() ? margin + 2 : margin + 1;
            throw first.fault(doubt + " For a matrix, use --layout matrix. For an edge list, give the numbers of"
                    + " the two ends, as in --source " + source + " --target " + (source + 1) + ".");
        }
        return true;
    }

    /** Whether the whole table has this many rows from the first of these on. */
    private boolean hasRows(List<Row> rows, int count) {
        if (sample.size() < Table.SAMPLED_ROWS || count < rows.size()) {
            return rows.size() == count;
        }
        int[] seen = {0};
        return !table.anyFrom(rows.get(0).line(), row -> ++seen[0] > count) && seen[0] == count;
    }

    MatrixFrame named() {
        return MatrixFrame.plain(titles, first.line(), corner, margin + 1, names.size(), names, true);
    }

    private MatrixFrame columnsOnly() {
        List<String> columnNames = first.cells().subList(margin, first.width());
        return MatrixFrame.plain(titles, first.line(), "", margin, columnNames.size(), columnNames, false);
    }

    private MatrixFrame withoutHeader(boolean rowsNamed) {
        int firstColumn = rowsNamed ? margin + 1 : margin;
        int width = all.stream().mapToInt(Row::width).max().orElseThrow();
        int square = Math.min(first.size(), firstColumn + all.size());
        return MatrixFrame.plain(
                titles, first.line(), "", firstColumn, Math.max(width, square) - firstColumn, List.of(), rowsNamed);
    }

    private static boolean distinct(List<String> names) {
        return new HashSet<>(names).size() == names.size();
    }
}
