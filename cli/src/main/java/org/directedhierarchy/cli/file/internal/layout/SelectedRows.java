package org.directedhierarchy.cli.file.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Stamp;
import org.directedhierarchy.cli.file.internal.rows.Cells;
import org.directedhierarchy.cli.file.internal.rows.RowSelection;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.file.internal.table.Weights;
import org.directedhierarchy.message.Amounts;
import org.jspecify.annotations.Nullable;

/** {@code --where} and {@code --time} on the rows of a table. */
public final class SelectedRows {
    private final Table table;
    private final List<String> names;
    private final int size;
    private final Map<String, Integer> columns = new HashMap<>();
    private final RowSelection selection;

    private record ColumnCells(Table table, int firstLine, int column, Weights numbers) implements Cells {
        @Override
        public void scan(Predicate<String> until) {
            table.anyFrom(firstLine, row -> until.test(row.cell(column)));
        }

        @Override
        public @Nullable Number number(String cell) {
            return numbers.number(cell);
        }
    }

    public SelectedRows(Table table, Optional<Row> header, int size, int firstLine, Choices choices) {
        this.table = table;
        this.names = header.map(Row::cells).orElse(List.of());
        this.size = size;
        selection = new RowSelection(choices.rows(), name -> {
            int column = ColumnNames.find(choices.rows().optionOf(name), name, header, size);
            columns.put(name, column);
            return new ColumnCells(
                    table, firstLine, column, new Weights(table, firstLine, row -> List.of(row.cell(column)), choices));
        });
    }

    /** Refuses a row with a cell too many, in which the columns may have shifted. */
    public void checkWidth(Row row) {
        if (row.width() > size) {
            throw row.fault("it has " + Amounts.count(row.size(), "cell") + ", but the first row has " + size
                    + ". A name with a " + table.delimiter().word() + " in it needs quotation marks.");
        }
    }

    public boolean keeps(Row row) {
        return selection.keeps(row.line(), cells(row), names);
    }

    public Stamp stamp(Row row) {
        return selection.stamp(row.line(), cells(row));
    }

    public boolean uses(int column) {
        return columns.containsValue(column);
    }

    public boolean keptAll() {
        return selection.filteredCount() == 0;
    }

    /** Ends the reading, and adds what the selection has to say to the form and the notes. */
    public Reading reading(Edges edges, boolean weighted, String form, List<String> notes) {
        notes.addAll(selection.notes());
        edges.markSelected(selection.filteredCount(), selection.parts());
        Reading reading = edges.reading(weighted, form + selection.remark(), notes);
        Skipped.checkNoNameIsMarked(table, reading.names());
        return reading;
    }

    private UnaryOperator<String> cells(Row row) {
        return name -> row.cell(columns.getOrDefault(name, row.size()));
    }
}
