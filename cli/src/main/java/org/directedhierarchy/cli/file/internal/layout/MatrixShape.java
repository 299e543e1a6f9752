package org.directedhierarchy.cli.file.internal.layout;

import java.util.List;
import java.util.Optional;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;

/** Judges whether a table is a matrix, with names on both sides, one or neither, and finds its frame. */
record MatrixShape(Table table, List<Row> sample, Choices choices) {

    Optional<MatrixFrame> find() {
        boolean told = choices.layout() == Choices.Layout.MATRIX;
        int size = Table.usualSize(sample);
        for (int index = 0; size > 1 && index < Math.min(sample.size() - 1, Table.MOST_TITLES); index++) {
            Row row = sample.get(index);
            if (headsOneColumn(index)) {
                return Optional.of(new MatrixTop(table, sample, index, choices).named());
            }
            if (isTitle(row, sample.get(index + 1))) {
                continue;
            }
            MatrixTop top = new MatrixTop(table, sample, index, choices);
            Optional<MatrixFrame> frame = top.frame();
            if (frame.isPresent()) {
                return frame;
            }
            if (row.size() == size
                    || (told ? row.size() + 1 == size : row.filled().stream().allMatch(DecimalMark::isWhole))) {
                return told ? Optional.of(top.asTold()) : Optional.empty();
            }
        }
        if (told) {
            throw sample.get(0).fault("no matrix starts within " + Table.MOST_TITLES + " rows.");
        }
        return Optional.empty();
    }

    /** As where one predator eats all the others. */
    private boolean headsOneColumn(int index) {
        Row row = sample.get(index);
        List<Row> body = sample.subList(index + 1, sample.size());
        return row.width() == 2
                && row.cell(0).isEmpty()
                && !choices.saysNoHeader()
                && body.stream().allMatch(below -> below.width() <= 2 && Entry.of(below.cell(0)) == Entry.TEXT)
                && Block.of(body, 1, 1).nearlyAllValues();
    }

    /** A spreadsheet pads a title to the width of the table, but most of its cells stay empty. */
    private static boolean isTitle(Row row, Row next) {
        List<String> filled = row.filled();
        return filled.size() < 2 || (2 * filled.size() < next.filled().size() && Entry.of(filled.get(1)) == Entry.TEXT);
    }
}
