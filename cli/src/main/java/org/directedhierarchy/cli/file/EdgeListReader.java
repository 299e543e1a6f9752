package org.directedhierarchy.cli.file;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Words;

/** Reads a table with a row for each edge. */
final class EdgeListReader {
    private final Table table;
    private final TableTop top;
    private final int size;
    private final Columns columns;
    private final Optional<Weights> weights;
    private final EdgeList edges = new EdgeList();
    private final Tally repeatedHeaders = new Tally("Skipped the header where it is repeated");
    private final Tally shortRows = new Tally("Read rows with fewer cells than the header");
    private final Tally zeroWeights = new Tally("Took a weight of 0 as no edge");

    /** Rows of one kind that deserve a note. */
    private static final class Tally {
        private final String what;
        private int count;
        private int firstLine;

        Tally(String what) {
            this.what = what;
        }

        void add(Row row) {
            firstLine = count == 0 ? row.line() : firstLine;
            count++;
        }

        Optional<String> note() {
            return count == 0
                    ? Optional.empty()
                    : Optional.of(what + ": " + Words.count(count, "row") + ", from line " + firstLine + ".");
        }
    }

    EdgeListReader(Table table, TableTop top, FileOptions options) {
        this.table = table;
        this.top = top;
        size = top.header().map(Row::size).orElseGet(() -> Table.usualSize(top.body()));
        columns = Columns.of(top, size, options);
        weights = columns.weight().stream()
                .mapToObj(column -> Weights.of(
                        body().map(row -> new Weights.Cell(row.line(), row.cell(column))), table.delimiter(), options))
                .findFirst();
    }

    Reading read() {
        body().forEachOrdered(this::add);
        List<String> notes = Stream.of(unusedColumns(), repeatedHeaders.note(), shortRows.note(), zeroWeights.note())
                .flatMap(Optional::stream)
                .toList();
        return new Reading(edges, weights.isPresent(), form(), top.titles(), notes);
    }

    private Stream<Row> body() {
        return table.rowsFrom(top.body().get(0).line());
    }

    private void add(Row row) {
        if (top.header().isPresent() && top.header().get().cells().equals(row.cells())) {
            repeatedHeaders.add(row);
            return;
        }
        String source = name(row, columns.source(), "source");
        String target = name(row, columns.target(), "target");
        checkSize(row);
        checkDirected(row);
        double weight = weights.map(reader -> reader.read(row, columns.weight().orElseThrow()))
                .orElse(1.0);
        if (weight == 0) {
            zeroWeights.add(row);
        }
        edges.add(source, target, weight);
    }

    private String name(Row row, int column, String end) {
        String name = row.cell(column);
        if (name.isEmpty()) {
            throw row.fault(Words.quoted(row.filled()) + " has no " + end + " in column " + (column + 1)
                    + ". Complete the row, remove it, or start it with # to make it a comment.");
        }
        if (name.indexOf('\n') >= 0 && name.indexOf(table.delimiter().character()) >= 0 && isManyRows(name)) {
            throw row.fault("the " + end + " " + Words.quoted(name) + " runs over several rows. Is a quotation mark"
                    + " missing?");
        }
        return name;
    }

    private boolean isManyRows(String name) {
        return table.delimiter() != Delimiter.SPACE || name.lines().count() > 2;
    }

    private void checkSize(Row row) {
        boolean lenient = top.header().isPresent() && table.delimiter() != Delimiter.SPACE;
        boolean isShort = row.size() < top.header().map(Row::width).orElse(size);
        if (row.width() > size || (isShort && !lenient)) {
            throw row.fault("it has " + Words.count(row.size(), "cell") + ", but "
                    + (top.header().isPresent() ? "the header has " : "other rows have ") + size + "."
                    + (isShort
                            ? ""
                            : " A name or number with a " + table.delimiter().word()
                                    + " in it needs quotation marks."));
        }
        if (isShort) {
            shortRows.add(row);
        }
    }

    /** Gephi marks each edge as directed or not. */
    private void checkDirected(Row row) {
        for (int column = 0; column < row.size(); column++) {
            if (!columns.uses(column) && row.cell(column).equalsIgnoreCase("undirected")) {
                throw row.fault("the edge is marked as undirected, so it says nothing of a hierarchy. Remove it, or"
                        + " give it a row in each direction and remove the mark.");
            }
        }
    }

    private String form() {
        return "an edge list " + (top.header().isPresent() ? "" : "without a header, ") + "from "
                + title(columns.source()) + " to " + title(columns.target())
                + weights.map(reader ->
                                ", weighted by " + title(columns.weight().orElseThrow())
                                        + (reader.mark() == DecimalMark.COMMA ? " with decimal commas" : ""))
                        .orElse("");
    }

    private Optional<String> unusedColumns() {
        List<Integer> unused = IntStream.range(0, size)
                .filter(column -> !columns.uses(column))
                .filter(column ->
                        top.body().stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .boxed()
                .toList();
        if (unused.isEmpty()) {
            return Optional.empty();
        }
        boolean couldWeigh = weights.isEmpty()
                && unused.stream()
                        .anyMatch(
                                column -> DecimalMark.isNumber(top.body().get(0).cell(column)));
        return Optional.of("Not used: " + unused.stream().map(this::title).collect(Collectors.joining(", ")) + "."
                + (couldWeigh ? " To weigh the edges by a column, use --weight." : ""));
    }

    private String title(int column) {
        return top.header()
                .map(header -> header.cell(column))
                .filter(name -> !name.isEmpty())
                .map(Words::quoted)
                .orElse("column " + (column + 1));
    }
}
