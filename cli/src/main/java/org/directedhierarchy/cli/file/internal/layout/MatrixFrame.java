package org.directedhierarchy.cli.file.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.terminal.Failure;

/**
 * Where a matrix stands in its table.
 *
 * @param line the line of the header, or else of the first row
 * @param nameColumn the column of the rows' names, or -1
 * @param columns the columns of entries
 * @param columnNames empty if there is no header
 * @param unused the titles of the columns that hold neither
 * @param size the number of cells in a row
 */
record MatrixFrame(
        List<Row> titles,
        int line,
        String corner,
        int nameColumn,
        List<Integer> columns,
        List<String> columnNames,
        List<String> unused,
        int size) {
    /** A frame whose entries stand side by side, just after the rows' names if there are any. */
    static MatrixFrame plain(
            List<Row> titles, int line, String corner, int first, int width, List<String> names, boolean rowsNamed) {
        List<Integer> columns = IntStream.range(first, first + width).boxed().toList();
        return new MatrixFrame(
                titles, line, corner, rowsNamed ? first - 1 : -1, columns, names, List.of(), first + width);
    }

    boolean rowsNamed() {
        return nameColumn >= 0;
    }

    int width() {
        return columns.size();
    }

    int firstLine() {
        return columnNames.isEmpty() ? line : line + 1;
    }

    String name(Row row) {
        return rowsNamed() ? row.cell(nameColumn) : "";
    }

    List<String> entries(Row row) {
        return columns.stream().map(row::cell).toList();
    }

    Failure fault(String message) {
        return Failure.atLine(line, message);
    }
}
