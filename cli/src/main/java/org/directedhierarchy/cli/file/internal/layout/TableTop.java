package org.directedhierarchy.cli.file.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.terminal.Words;

/**
 * Where an edge list starts.
 *
 * @param body the sampled rows below the header and the titles
 */
record TableTop(List<Row> titles, Optional<Row> header, List<Row> body) {
    static final int ROWS_THAT_SHOW_A_COUNT = 10;

    static TableTop of(Table table, List<Row> sample, Choices choices) {
        int size = Table.usualSize(sample);
        for (int index = 0; !choices.saysNoHeader() && index < Math.min(sample.size(), Table.MOST_TITLES); index++) {
            Row row = sample.get(index);
            // Between spaces, a title such as "Flows from A to B" has the usual names too, but too many cells.
            boolean fits = table.delimiter() != Delimiter.SPACE || row.size() <= size;
            if (fits
                    && ColumnNames.areIn(row, choices)
                    && areTitles(sample.subList(0, index), table)
                    && !namesNodes(row, sample, choices)) {
                return withHeader(sample, index);
            }
        }
        return withoutUsualNames(table, sample, size, choices);
    }

    private static TableTop withoutUsualNames(Table table, List<Row> sample, int size, Choices choices) {
        int start = firstOfTable(table, sample, size);
        if (start > 0
                && !choices.saysNoHeader()
                && isHeaderOfR(sample.get(start - 1), sample.subList(start, sample.size()))) {
            return withHeader(sample, start - 1);
        }
        List<Row> rest = sample.subList(start, sample.size());
        Optional<Row> commented = table.comments()
                .above(rest.get(0).line(), table.delimiter())
                .filter(row -> choices.header() == null && row.size() == size && ColumnNames.areIn(row, choices));
        boolean isHeader = choices.header() != null
                ? choices.saysHeader()
                : commented.isEmpty() && Columns.arrow(rest, 1).isEmpty() && isHeader(rest, table, choices);
        return isHeader ? withHeader(sample, start) : new TableTop(sample.subList(0, start), commented, rest);
    }

    /** KONECT's files have no header, but always the same columns. */
    static TableTop ofKonect(List<Row> sample) {
        List<String> names = List.of("source", "target", "weight", "time");
        int size = Table.usualSize(sample);
        Row header = new Row(sample.get(0).line(), names.subList(0, Math.min(size, names.size())), false);
        return new TableTop(List.of(), size > names.size() ? Optional.empty() : Optional.of(header), sample);
    }

    /** The number of cells in a row. */
    int size() {
        return header.isPresent() ? header.get().size() : Table.usualSize(body);
    }

    /** The first column that is neither empty nor the row names that R and pandas write under no heading. */
    int firstColumn() {
        int margin = Table.margin(body);
        return header.filter(row -> row.cell(margin).isEmpty() && row.width() > margin + 2)
                        .isPresent()
                ? margin + 1
                : margin;
    }

    /** Such as "'weight'" or "column 3". */
    String title(int column) {
        String name = header.isPresent() ? header.get().cell(column) : "";
        return name.isEmpty() ? "column " + (column + 1) : Words.quoted(name);
    }

    private static TableTop withHeader(List<Row> sample, int index) {
        Row header = sample.get(index);
        if (index + 1 == sample.size()) {
            throw header.fault("there are no edges below this header.");
        }
        List<Row> body = sample.subList(index + 1, sample.size());
        if (lacksCorner(header, body)) {
            List<String> cells = new ArrayList<>(List.of(""));
            cells.addAll(header.cells());
            header = new Row(header.line(), cells, false);
        }
        return new TableTop(sample.subList(0, index), Optional.of(header), body);
    }

    static boolean isHeaderOfR(Row row, List<Row> body) {
        return !body.isEmpty()
                && (row.quoted() || ColumnNames.areStandIns(row.cells()))
                && row.hasSeveralCells()
                && lacksCorner(row, body);
    }

    /** R's write.table puts no cell above its row names. A header that only lacks its last name must not pass. */
    private static boolean lacksCorner(Row header, List<Row> body) {
        if (body.stream().anyMatch(row -> row.size() != header.size() + 1 || !DecimalMark.isWhole(row.cell(0)))) {
            return false;
        }
        List<String> rowNames = Table.column(body, 0);
        boolean plainlyNames = (header.quoted() && body.get(0).quoted())
                || Table.column(body, 1).stream().noneMatch(DecimalMark::isNumber)
                || (body.size() >= ROWS_THAT_SHOW_A_COUNT && ColumnNames.count(rowNames, "", 1));
        return plainlyNames && Set.copyOf(rowNames).size() == body.size();
    }

    /** A model's nodes may be called resource and consumer. Then one of the two comes again in its column or the other. */
    private static boolean namesNodes(Row row, List<Row> sample, Choices choices) {
        return choices.header() == null
                && choices.source() == null
                && ColumnNames.areRoles(row)
                && sample.stream()
                        .filter(other -> !other.cells().equals(row.cells()))
                        .anyMatch(other -> !Collections.disjoint(ends(other), ends(row)))
                && ColumnNames.areRoles(new Row(row.line(), ends(row), false));
    }

    private static List<String> ends(Row row) {
        return row.filled().stream().limit(2).toList();
    }

    /** Above a header, rows are edges if both their names come again: then "from,to" is an edge between words. */
    private static boolean areTitles(List<Row> rows, Table table) {
        return rows.stream()
                .filter(Row::hasSeveralCells)
                .noneMatch(row -> ends(row).stream().allMatch(name -> recurs(name, row, table)));
    }

    /** A row of another size is a title, unless it starts with a node's name and so is a broken edge. */
    private static int firstOfTable(Table table, List<Row> sample, int size) {
        for (int index = 0; index < Math.min(sample.size(), Table.MOST_TITLES); index++) {
            Row row = sample.get(index);
            if ((row.size() == size && row.hasSeveralCells()) || isBrokenEdge(row, size, table)) {
                return index;
            }
        }
        throw sample.get(0).fault("no table starts within " + Table.MOST_TITLES + " rows. Remove the text above it.");
    }

    private static boolean isBrokenEdge(Row row, int size, Table table) {
        List<String> cells = row.filled();
        // Between spaces, any word of a title may be a node's name by chance.
        boolean secondCounts =
                cells.size() > size && (table.delimiter() != Delimiter.SPACE || DecimalMark.isNumber(cells.get(0)));
        return recurs(cells.get(0), row, table) || (secondCounts && recurs(cells.get(1), row, table));
    }

    /** Judges a first row without the usual names. A node's name tends to come again, and a column's does not. */
    private static boolean isHeader(List<Row> rows, Table table, Choices choices) {
        Row first = rows.get(0);
        if (rows.size() > 1 && ColumnNames.areStandIns(first.filled()) && standsApart(rows, table)) {
            return true;
        }
        List<String> ends = likelyEnds(first, choices);
        if (ends.stream().allMatch(DecimalMark::isNumber)) {
            checkIsAnEdge(rows, table);
            return false;
        }
        if (rows.size() == 1 && first.width() <= 3) {
            return false;
        }
        long textsAboveNumbers = IntStream.range(0, first.width())
                .filter(column -> rows.size() > 1 && !DecimalMark.isNumber(first.cell(column)))
                .filter(column -> rows.stream().skip(1).allMatch(row -> DecimalMark.isNumber(row.cell(column))))
                .count();
        // One such column may be a missing weight.
        if (textsAboveNumbers < 2 && ends.stream().anyMatch(name -> recurs(name, first, table))) {
            return false;
        }
        if (textsAboveNumbers > 0
                || !ColumnNames.endsByWords(first).isEmpty()
                || (choices.source() != null && !ColumnNames.isPosition(choices.source()))) {
            return true;
        }
        throw first.fault(Words.quoted(first.filled()) + " may be a header or an edge. For a header, name the"
                + " columns with --source and --target, or use --header. For an edge, use --no-header.");
    }

    /** Asks about a first row of numbers that may be pandas' names of columns, or the counts of nodes and edges. */
    private static void checkIsAnEdge(List<Row> rows, Table table) {
        Row first = rows.get(0);
        List<String> cells = first.filled();
        String last = cells.get(cells.size() - 1);
        boolean mayBeNames = rows.size() > 2
                && table.delimiter() != Delimiter.SPACE
                && ColumnNames.count(cells, "", 0)
                && !table.anyFrom(first.line() + 1, row -> !Collections.disjoint(ends(row), List.of("0", "1", "2")));
        boolean mayBeCounts = cells.size() > 1
                && ColumnNames.isPosition(cells.get(0))
                && ColumnNames.isPosition(last)
                && (cells.size() == 2
                        ? Integer.parseInt(last) > Integer.parseInt(cells.get(0)) + 1
                        : cells.get(0).equals(cells.get(1)))
                && rows.size() > 3
                && countsTheRest(first, Integer.parseInt(cells.get(0)), Integer.parseInt(last), table);
        if (mayBeNames || mayBeCounts) {
            throw first.fault(Words.quoted(cells) + " may be an edge, or "
                    + (mayBeNames ? "the numbers of the columns" : "the counts of the nodes and the edges")
                    + ". For an edge, use --no-header. To pass over it, use --header.");
        }
    }

    private static boolean countsTheRest(Row first, int nodes, int edges, Table table) {
        int[] seen = {0};
        return !table.anyFrom(
                        first.line() + 1,
                        row -> ++seen[0] > edges
                                || ends(row).stream()
                                        .anyMatch(id -> !id.equals("0")
                                                && !(ColumnNames.isPosition(id) && Integer.parseInt(id) <= nodes)))
                && seen[0] == edges;
    }

    /** Whether a first row such as "0,1" or "V1,V2" is unlike the edges below it. */
    private static boolean standsApart(List<Row> rows, Table table) {
        Row first = rows.get(0);
        List<Row> body = rows.subList(1, rows.size());
        int column = first.cells().indexOf(first.filled().get(0));
        if (column > Table.margin(body)) {
            return true;
        }
        if (DecimalMark.isNumber(first.cell(column))) {
            return Stream.of(column, column + 1)
                    .anyMatch(end -> Table.column(body, end).stream().noneMatch(DecimalMark::isNumber));
        }
        Pattern alike = Pattern.compile(first.cell(column).replace("1", "\\d+"));
        return body.stream().noneMatch(row -> alike.matcher(row.cell(column)).matches())
                && first.filled().stream().noneMatch(name -> recurs(name, first, table));
    }

    private static List<String> likelyEnds(Row row, Choices choices) {
        List<String> chosen = Stream.of(choices.source(), choices.target())
                .filter(column -> column != null && ColumnNames.isPosition(column))
                .map(column -> row.cell(Integer.parseInt(column) - 1))
                .toList();
        return chosen.isEmpty() ? ends(row) : chosen;
    }

    private static boolean recurs(String name, Row row, Table table) {
        return table.anyFrom(
                row.line() + 1,
                later -> later.cells().contains(name) && !later.cells().equals(row.cells()));
    }
}
