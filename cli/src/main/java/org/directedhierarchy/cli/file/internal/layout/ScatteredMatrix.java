package org.directedhierarchy.cli.file.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.terminal.Words;

/**
 * Finds a matrix among other things: columns of remarks or row numbers, a row of group names, or the rows' names
 * anywhere but first. It shows itself by a row and a column that share most of their names.
 */
final class ScatteredMatrix {
    private static final int FEWEST_COLUMNS = 3;

    /** The header stands this near the top, and the rows' names this near the left or last. */
    private static final int NEAR = 4;

    private ScatteredMatrix() {}

    static Optional<MatrixFrame> find(List<Row> sample, Choices choices) {
        if (choices.header() != null || Table.usualSize(sample) <= FEWEST_COLUMNS) {
            return Optional.empty();
        }
        for (int index = 0; index < Math.min(NEAR, sample.size() - 2); index++) {
            Row header = sample.get(index);
            List<Row> body = sample.subList(index + 1, sample.size());
            if (ColumnNames.areIn(header, choices)) {
                break;
            }
            Set<String> columnKeys = Likeness.keys(header.cells());
            for (int column = 0; column < header.size(); column++) {
                boolean mayHoldNames = (column < NEAR || column == header.size() - 1)
                        && header.size() == body.get(0).size();
                if (mayHoldNames && holdsNames(header, body, column, columnKeys)) {
                    return frame(sample.subList(0, index), header, body, column);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean holdsNames(Row header, List<Row> body, int column, Set<String> columnKeys) {
        Set<String> keys = Likeness.keys(Table.column(body, column));
        boolean distinct = keys.size() == body.size();
        keys.retainAll(columnKeys);
        boolean wordy = body.stream().allMatch(row -> Entry.of(row.cell(column)) == Entry.TEXT);
        return distinct
                && !DecimalMark.isNumber(header.cell(column))
                && keys.size() > 1
                && (wordy ? 2 * keys.size() >= Math.min(body.size(), header.size() - 1) : keys.size() == body.size());
    }

    private static Optional<MatrixFrame> frame(List<Row> titles, Row header, List<Row> body, int nameColumn) {
        Set<String> rowKeys = Likeness.keys(Table.column(body, nameColumn));
        List<Integer> columns = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (int column = 0; column < header.size(); column++) {
            String name = header.cell(column);
            Block block = Block.of(body, column, 1);
            if (column == nameColumn || (name.isEmpty() && block.texts() + block.values() == 0)) {
                continue;
            }
            boolean aside = (block.texts() > 0 && block.values() == 0)
                    || (column < nameColumn && nameColumn < header.size() - 1);
            if (aside && !rowKeys.contains(Likeness.key(name))) {
                unused.add(name.isEmpty() ? "column " + (column + 1) : Words.quoted(name));
            } else if (block.texts() > block.values()) {
                return Optional.empty();
            } else {
                columns.add(column);
            }
        }
        List<String> names = columns.stream().map(header::cell).toList();
        if (columns.size() < FEWEST_COLUMNS) {
            return Optional.empty();
        }
        String corner = header.cell(nameColumn);
        return Optional.of(
                new MatrixFrame(titles, header.line(), corner, nameColumn, columns, names, unused, header.size()));
    }
}
