package org.directedhierarchy.cli.file;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Words;

/**
 * Where an edge list starts.
 *
 * @param body the sampled rows below the header and the titles
 */
record TableTop(List<Row> titles, Optional<Row> header, List<Row> body) {
    static TableTop of(Table table, List<Row> sample, Comments comments, FileOptions options) {
        int size = Table.usualSize(sample);
        if (!Boolean.FALSE.equals(options.header)) {
            for (int index = 0; index < Math.min(sample.size(), Table.MOST_TITLES); index++) {
                Row row = sample.get(index);
                // Between spaces, a title such as "Flows from A to B" has the usual names too, but too many cells.
                boolean fits = table.delimiter() != Delimiter.SPACE || row.size() <= size;
                if (fits && ColumnNames.areIn(row, options) && areTitles(sample.subList(0, index), table)) {
                    return withHeader(sample, index);
                }
            }
        }
        int start = firstOfTable(table, sample, size);
        Row first = sample.get(start);
        Optional<Row> commented = comments.above(first.line(), table.delimiter())
                .filter(row -> options.header == null && row.size() == size && ColumnNames.areIn(row, options));
        List<Row> rest = sample.subList(start, sample.size());
        boolean isHeader =
                options.header != null ? options.header : commented.isEmpty() && isHeader(rest, table, options);
        return isHeader ? withHeader(sample, start) : new TableTop(sample.subList(0, start), commented, rest);
    }

    private static TableTop withHeader(List<Row> sample, int index) {
        Row header = sample.get(index);
        if (index + 1 == sample.size()) {
            throw header.fault("there are no edges below this header.");
        }
        return new TableTop(sample.subList(0, index), Optional.of(header), sample.subList(index + 1, sample.size()));
    }

    /** Above a header, rows are edges if both their names come again: then "from,to" is an edge between words. */
    private static boolean areTitles(List<Row> rows, Table table) {
        return rows.stream()
                .filter(Row::hasSeveralCells)
                .noneMatch(row -> row.filled().stream().limit(2).allMatch(name -> recurs(name, row, table)));
    }

    /** A row of another size is a title, unless it starts with a node's name and so is a broken edge. */
    private static int firstOfTable(Table table, List<Row> sample, int size) {
        for (int index = 0; index < Math.min(sample.size(), Table.MOST_TITLES); index++) {
            Row row = sample.get(index);
            if ((row.size() == size && row.hasSeveralCells())
                    || recurs(row.filled().get(0), row, table)) {
                return index;
            }
        }
        throw sample.get(0).fault("no table starts within " + Table.MOST_TITLES + " rows. Remove the text above it.");
    }

    /** Judges a first row without the usual names. A node's name tends to come again, and a column's does not. */
    private static boolean isHeader(List<Row> rows, Table table, FileOptions options) {
        Row first = rows.get(0);
        List<String> ends = likelyEnds(first, options);
        if (ends.stream().allMatch(DecimalMark::isNumber) || (rows.size() == 1 && first.width() <= 3)) {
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
        if (textsAboveNumbers > 0 || (options.source != null && !ColumnNames.isPosition(options.source))) {
            return true;
        }
        throw first.fault(Words.quoted(first.filled()) + " may be a header or an edge. For a header, name the"
                + " columns with --source and --target, or use --header. For an edge, use --no-header.");
    }

    private static List<String> likelyEnds(Row row, FileOptions options) {
        List<String> chosen = Stream.of(options.source, options.target)
                .filter(column -> column != null && ColumnNames.isPosition(column))
                .map(column -> row.cell(Integer.parseInt(column) - 1))
                .toList();
        return chosen.isEmpty() ? row.filled().stream().limit(2).toList() : chosen;
    }

    private static boolean recurs(String name, Row row, Table table) {
        return table.rowsFrom(row.line() + 1)
                .anyMatch(
                        later -> later.cells().contains(name) && !later.cells().equals(row.cells()));
    }
}
