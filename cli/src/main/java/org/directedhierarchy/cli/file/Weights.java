package org.directedhierarchy.cli.file;

import java.util.Iterator;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** Reads weights under one decimal mark, which all of a file's numbers decide together. */
record Weights(DecimalMark mark) {
    /** A weight as written, and where. */
    record Cell(int line, String text) {}

    static Weights of(Stream<Cell> cells, Delimiter delimiter, FileOptions options) {
        if (options.decimal != null) {
            return new Weights(options.decimal);
        }
        Cell doubtful = null;
        boolean anyWhole = false;
        for (Iterator<Cell> each = cells.iterator(); each.hasNext(); ) {
            Cell cell = each.next();
            boolean point = DecimalMark.POINT.fits(cell.text());
            if (point != DecimalMark.COMMA.fits(cell.text())) {
                return new Weights(point ? DecimalMark.POINT : DecimalMark.COMMA);
            }
            if (point && !cell.text().contains(".") && !cell.text().contains(",")) {
                anyWhole |= DecimalMark.POINT.parse(cell.text()) != 0;
            } else if (point && doubtful == null) {
                doubtful = cell;
            }
        }
        // 1.250 is taken at its word between commas, or where every weight is written so and only the scale is open.
        if (doubtful == null || (doubtful.text().contains(".") && (delimiter == Delimiter.COMMA || !anyWhole))) {
            return new Weights(DecimalMark.POINT);
        }
        throw Failure.atLine(
                doubtful.line(),
                "the weight " + Words.quoted(doubtful.text()) + " may have a decimal mark or a thousands separator."
                        + " Say which mark is the decimal one, with --decimal point or --decimal comma.");
    }

    double read(Row row, int column) {
        String text = row.cell(column);
        if (text.isEmpty()) {
            throw row.fault("the weight in column " + (column + 1) + " is missing.");
        }
        if (!mark.fits(text)) {
            throw fault(
                    row,
                    column,
                    DecimalMark.isNumber(text)
                            ? "does not go with the decimal " + mark.word() + ". Use one decimal mark throughout."
                            : "is not a number.");
        }
        double weight = mark.parse(text);
        if (weight < 0) {
            throw fault(row, column, "is negative. Weights must be 0 or more.");
        }
        if (Double.isInfinite(weight)) {
            throw fault(row, column, "is too large.");
        }
        return weight;
    }

    private static Failure fault(Row row, int column, String what) {
        return row.fault("the weight " + Words.quoted(row.cell(column)) + " in column " + (column + 1) + " " + what);
    }
}
