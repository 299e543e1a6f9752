package org.directedhierarchy.cli.file.internal.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.file.internal.RowChoices;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;
import org.jspecify.annotations.Nullable;

/** Reads weights under one decimal mark, which all of a file's numbers decide together when it first matters. */
public final class Weights {
    private static final int LONG_DIGITS = 19;

    private final Table table;
    private final int firstLine;
    private final Function<Row, List<String>> cellsOf;
    private final RowChoices.Negatives negatives;
    private int negativeCount;
    private @Nullable DecimalMark mark;
    private @Nullable Boolean inPercent;
    private String currency = "";

    /** The weights are the cells that {@code cellsOf} picks from the rows from {@code firstLine} on. */
    public Weights(Table table, int firstLine, Function<Row, List<String>> cellsOf, Choices choices) {
        this.table = table;
        this.firstLine = firstLine;
        this.cellsOf = cellsOf;
        mark = choices.decimal();
        negatives = choices.rows().negatives();
    }

    /** Words for the description of the file, once the weights are read. */
    public String remark() {
        String turned = ", " + Amounts.count(negativeCount, "negative weight")
                + (negatives == RowChoices.Negatives.DROP ? " dropped" : " made positive");
        return (mark == DecimalMark.COMMA ? " with decimal commas" : "") + (negativeCount > 0 ? turned : "");
    }

    /** The number or amount in a cell, of any sign and exact if it is whole; or null if it holds none. */
    public @Nullable Number number(String cell) {
        if (cell.length() <= LONG_DIGITS && DecimalMark.isWhole(cell)) {
            BigInteger whole = cell.length() == LONG_DIGITS ? new BigInteger(cell) : null;
            return whole == null || whole.bitLength() < Long.SIZE
                    ? (Number) Long.valueOf(cell)
                    : (Number) whole.doubleValue();
        }
        Amount amount = Amount.of(cell);
        String text = amount.number();
        DecimalMark decimal = markOf(text);
        if (!decimal.fits(text)) {
            return null;
        }
        double written = decimal.parse(text);
        // Dividing by 100 would make 1.1% differ from the literal 0.011.
        return amount.unit().equals("%") && Double.isFinite(written)
                ? BigDecimal.valueOf(written).movePointLeft(2).doubleValue()
                : written;
    }

    /** The value of a cell, or of the part of it that is the weight. */
    public double read(Row row, int column, String cell) {
        return weight(signed(row, column, cell), row, column, cell);
    }

    /** The weight that a {@link #signed} value makes. */
    public double weight(double signed, Row row, int column, String cell) {
        double weight = negatives.apply(signed);
        negativeCount += signed < 0 ? 1 : 0;
        if (weight < 0) {
            throw fault(row, column, cell, RowChoices.Negatives.REFUSAL);
        }
        return weight;
    }

    /** The value as written, which is what a total adds up. */
    public double signed(Row row, int column, String cell) {
        if (cell.isEmpty()) {
            throw row.fault("the weight in column " + (column + 1) + " is missing.");
        }
        Amount amount = Amount.of(cell);
        String text = amount.number();
        DecimalMark decimal = markOf(text);
        if (!decimal.fits(text)) {
            String clash = "does not go with the decimal " + decimal.word() + ". Use one decimal mark throughout.";
            throw fault(row, column, cell, DecimalMark.isNumber(text) ? clash : "is not a number.");
        }
        double written = decimal.parse(text);
        if (Double.isInfinite(written)) {
            throw fault(row, column, cell, "is too large.");
        }
        return written == 0 ? 0 : scaled(written, amount.unit(), row, column, cell);
    }

    private double scaled(double value, String unit, Row row, int column, String cell) {
        boolean percent = unit.equals("%");
        if (inPercent != null && inPercent != percent) {
            throw fault(row, column, cell, "does not go with those above. Write all as percentages, or none.");
        }
        inPercent = percent;
        if (!unit.isEmpty() && !currency.isEmpty() && !unit.equals(currency)) {
            String clash = "is in another currency than those above, which are in " + Words.quoted(currency);
            throw fault(row, column, cell, clash + ". Convert them all to one.");
        }
        currency = unit.isEmpty() ? currency : unit;
        return percent ? value / 100 : value;
    }

    private DecimalMark markOf(String text) {
        return DecimalMark.isWhole(text) || !DecimalMark.isNumber(text) ? DecimalMark.POINT : mark();
    }

    private DecimalMark mark() {
        if (mark == null) {
            Evidence evidence = new Evidence();
            table.anyFrom(firstLine, evidence);
            mark = evidence.verdict();
        }
        return mark;
    }

    private static Failure fault(Row row, int column, String cell, String what) {
        return row.fault("the weight " + Words.quoted(cell) + " in column " + (column + 1) + " " + what);
    }

    /** Looks for a number that fits only one of the marks. */
    private final class Evidence implements Predicate<Row> {
        private @Nullable DecimalMark proven;
        private String doubtful = "";
        private int doubtfulLine;
        private boolean anyWhole;

        @Override
        public boolean test(Row row) {
            for (String cell : cellsOf.apply(row)) {
                String text = Amount.of(cell).number();
                boolean point = DecimalMark.POINT.fits(text);
                if (point != DecimalMark.COMMA.fits(text)) {
                    proven = point ? DecimalMark.POINT : DecimalMark.COMMA;
                    return true;
                }
                if (point && !text.contains(".") && !text.contains(",")) {
                    anyWhole |= DecimalMark.POINT.parse(text) != 0;
                } else if (point && doubtful.isEmpty()) {
                    doubtful = text;
                    doubtfulLine = row.line();
                }
            }
            return false;
        }

        DecimalMark verdict() {
            if (proven != null) {
                return proven;
            }
            // 1.250 is taken at its word between commas, or where every weight is so and only the scale is open.
            if (doubtful.isEmpty() || (doubtful.contains(".") && (table.delimiter() == Delimiter.COMMA || !anyWhole))) {
                return DecimalMark.POINT;
            }
            throw Failure.atLine(
                    doubtfulLine,
                    "the weight " + Words.quoted(doubtful) + " may have a decimal mark or a thousands separator."
                            + " Say which mark is the decimal one, with --decimal point or --decimal comma.");
        }
    }
}
