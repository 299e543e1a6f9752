package org.directedhierarchy.cli.file.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Links;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Comments;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** Reads a table with a row for each source and a column for each target. */
final class MatrixReader {
    private final Table table;
    private final MatrixFrame frame;
    private final Choices choices;
    private final MatrixCells cells;
    private final List<String> notes;

    /** The places of the rows and the columns that are nodes. */
    private final List<Integer> rows = new ArrayList<>();

    private final List<Integer> columns = new ArrayList<>();

    MatrixReader(Table table, MatrixFrame frame, Choices choices) {
        this.table = table;
        this.frame = frame;
        this.choices = choices;
        cells = new MatrixCells(table, frame, choices);
        notes = Skipped.notes(frame.titles(), table);
        notes.addAll(cells.notes());
        if (!frame.unused().isEmpty()) {
            notes.add("Not used: " + String.join(", ", frame.unused()) + ".");
        }
        if (ColumnNames.startsWithAnUpperRole(frame.corner())) {
            notes.add("The corner says " + Words.quoted(frame.corner()) + ". If the rows are those that eat, win or"
                    + " receive, they come out lowest unless you use --reverse.");
        }
    }

    Reading read() {
        if (cells.links().size() == 0) {
            throw Failure.input("it has no edges, since every weight is 0.");
        }
        checkComments();
        List<String> rowNames = frame.rowsNamed()
                ? Table.column(cells.heads(), 0)
                : numbers(cells.heads().size());
        List<String> columnNames = frame.columnNames().isEmpty() ? numbers(frame.width()) : frame.columnNames();
        findNodes(rowNames, columnNames);
        checkForAMeasure(rowNames, columnNames);
        return paired(
                rows.stream().map(rowNames::get).toList(),
                columns.stream().map(columnNames::get).toList());
    }

    private Reading paired(List<String> rowNames, List<String> columnNames) {
        boolean square = rows.size() == columns.size();
        boolean bothNamed = frame.rowsNamed() && !frame.columnNames().isEmpty();
        if (choices.twoSides() || (!bothNamed && !square)) {
            return reading(new Edges("row", "column"), rowNames, columnNames);
        }
        boolean rowsOnlyCounted = square
                && NamePairs.areLabels(rowNames)
                && DecimalMark.isWhole(rowNames.get(0))
                && !NamePairs.areLabels(columnNames)
                && Collections.disjoint(rowNames, columnNames)
                && choices.pairing() != Choices.Pairing.NAME;
        if (!bothNamed || rowsOnlyCounted) {
            List<String> nodes = toldApart(frame.columnNames().isEmpty() ? rowNames : columnNames);
            notes.add("Each row is the node of the column in the same place.");
            return reading(new Edges(), nodes, nodes);
        }
        List<String> rowNodes = choices.pairing() == Choices.Pairing.PLACE ? toldApart(rowNames) : rowNames;
        NamePairs pairs = new NamePairs(frame, rowNodes, columnNames, notes);
        return reading(new Edges(), rowNodes, pairs.columnNodes(choices.pairing(), diagonal()::get));
    }

    private Reading reading(Edges edges, List<String> rowNodes, List<String> columnNodes) {
        Links links = cells.links();
        for (int cell = 0; cell < links.size(); cell++) {
            int row = Collections.binarySearch(rows, links.source(cell));
            int column = Collections.binarySearch(columns, links.target(cell));
            if (row >= 0 && column >= 0) {
                edges.add(rowNodes.get(row), columnNodes.get(column), links.weight(cell));
            }
        }
        columnNodes.forEach(edges::target);
        rowNodes.forEach(edges::node);
        if (choices.weight() != null) {
            notes.add("--weight is not needed: a matrix's cells are its weights.");
        }
        String form = "a " + rows.size() + " by " + columns.size() + " matrix, from each row to each column"
                + (edges.weighted() ? ", weighted by its cells" : "") + cells.remark();
        Reading reading = edges.reading(edges.weighted(), form, notes);
        Skipped.checkNoNameIsMarked(table, reading.names());
        return reading;
    }

    /** A row or a header that was lost as a comment would leave another matrix, which reads just as well. */
    private void checkComments() {

        table.comments().lines().forEach((line, comment) -> {
            Row row = Comments.cut(line, comment, table.delimiter());
            boolean isRow =
                    line > frame.line() && frame.entries(row).stream().noneMatch(cell -> Entry.of(cell) == Entry.TEXT);
            boolean isHeader = frame.rowsNamed() && frame.columnNames().isEmpty() && choices.layout() == null;
            if (row.size() == frame.size() && (isRow || isHeader)) {
                throw row.fault(Words.quoted(comment) + " may be a comment or a part of the matrix. If it is a part,"
                        + " use --no-comments. If it is a comment, remove it.");
            }
        });
    }

    /** Leaves out margins, and spacers that have neither a name nor an entry. */
    private void findNodes(List<String> rowNames, List<String> columnNames) {
        Links links = cells.links();
        Margins margins = frame.rowsNamed() || !frame.columnNames().isEmpty()
                ? Margins.of(frame, cells.signed(), rowNames, columnNames)
                : Margins.NONE;
        BitSet filledRows = new BitSet();
        BitSet filledColumns = new BitSet();
        for (int cell = 0; cell < links.size(); cell++) {
            filledRows.set(links.source(cell));
            filledColumns.set(links.target(cell));
        }
        IntUnaryOperator rowLines = row -> cells.heads().get(row).line();
        keep(columns, "column", columnNames, margins.column(), filledColumns, any -> frame.line());
        keep(rows, "row", rowNames, margins.row(), filledRows, rowLines);
    }

    private void keep(
            List<Integer> kept, String side, List<String> names, int margin, BitSet filled, IntUnaryOperator lines) {
        Set<String> seen = new HashSet<>();
        for (int place = 0; place < names.size(); place++) {
            String name = names.get(place);
            int line = lines.applyAsInt(place);
            if (place == margin) {
                notes.add("Left out the " + side + " " + Words.quoted(name) + ", which holds the sums of the others.");
            } else if (name.isEmpty() && filled.get(place)) {
                throw Failure.atLine(line, "a " + side + " of the matrix has no name.");
            } else if (Margins.isCalledATotal(name)) {
                throw Failure.atLine(
                        line,
                        Words.quoted(name) + " looks like a sum and not a node, but is not a first or last " + side
                                + " that adds up the others. Remove or rename it.");
            } else if (!name.isEmpty()) {
                if (!seen.add(name) && choices.pairing() == null) {
                    throw Failure.atLine(
                            line,
                            "two " + side + "s of the matrix are named " + Words.quoted(name)
                                    + ". If they are one node, use --pair-by name. If they are two, rename one.");
                }
                if (Margins.startsAsATotal(name)) {
                    notes.add("The " + side + " " + Words.quoted(name) + " is a node. If it holds sums, remove it.");
                }
                kept.add(place);
            }
        }
    }

    /** Beside a square of 0s and 1s, a further column of other numbers is a body mass or the like. */
    private void checkForAMeasure(List<String> rowNames, List<String> columnNames) {
        Links links = cells.links();
        BitSet weighted = new BitSet();
        for (int cell = 0; cell < links.size(); cell++) {
            if (links.weight(cell) != 1 && Collections.binarySearch(rows, links.source(cell)) >= 0) {
                weighted.set(links.target(cell));
            }
        }
        Set<String> keys = Likeness.keys(rowNames);
        List<Integer> further = columns.stream()
                .filter(column -> !keys.contains(Likeness.key(columnNames.get(column))))
                .toList();
        boolean besideASquare = rows.size() > 2 && columns.size() == rows.size() + further.size();
        if (besideASquare
                && choices.pairing() == null
                && !weighted.isEmpty()
                && weighted.stream().allMatch(further::contains)) {
            throw frame.fault("the column " + Words.quoted(columnNames.get(weighted.nextSetBit(0))) + " has no row, and"
                    + " holds other numbers than the 0s and 1s beside it. If it is a node, use --pair-by name. If not,"
                    + " remove it.");
        }
    }

    private BitSet diagonal() {
        Links links = cells.links();
        BitSet filled = new BitSet();
        for (int cell = 0; cell < links.size(); cell++) {
            int row = Collections.binarySearch(rows, links.source(cell));
            if (row >= 0 && row < columns.size() && columns.get(row) == links.target(cell)) {
                filled.set(row);
            }
        }
        return filled;
    }

    /** By place, two rows of one name are two nodes. */
    private static List<String> toldApart(List<String> names) {
        Edges nodes = new Edges();
        for (int place = 0; place < names.size(); place++) {
            nodes.label(String.valueOf(place + 1), names.get(place));
        }
        return nodes.reading(false, "", List.of()).names();
    }

    private static List<String> numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
    }
}
