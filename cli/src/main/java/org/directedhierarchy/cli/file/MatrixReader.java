package org.directedhierarchy.cli.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Words;

/** Reads a square table with a row and a column for each node. An edge runs from the row to the column. */
final class MatrixReader {
    private static final int LIKE_BEGINNING = 3;
    private static final Pattern TOTAL =
            Pattern.compile("(grand |row |column )?(totals?|sum)", Pattern.CASE_INSENSITIVE);

    private final Table table;
    private final List<Row> titles;
    private final Row header;
    private final int nameColumn;
    private final List<String> names;

    private MatrixReader(Table table, List<Row> sample, int headerIndex) {
        this.table = table;
        titles = sample.subList(0, headerIndex);
        header = sample.get(headerIndex);
        List<Row> body = sample.subList(headerIndex + 1, sample.size());
        nameColumn = Table.margin(body);
        // R writes no cell in the corner, and between spaces an empty one cannot be seen.
        boolean noCorner = !header.cell(nameColumn).isEmpty() && header.size() + 1 == Table.usualSize(body);
        int firstName = Math.min(header.width(), noCorner ? nameColumn : nameColumn + 1);
        names = header.cells().subList(firstName, header.width());
    }

    /** A reader, if the table has the look of a matrix. */
    static Optional<MatrixReader> of(Table table, List<Row> sample, FileOptions options) {
        if (options.source != null || Boolean.FALSE.equals(options.header)) {
            return Optional.empty();
        }
        for (int index = 0; index < Math.min(sample.size() - 1, Table.MOST_TITLES); index++) {
            Row row = sample.get(index);
            if (row.hasSeveralCells()) {
                MatrixReader reader = new MatrixReader(table, sample, index);
                if (reader.looksRight(sample.subList(index + 1, sample.size()), options)) {
                    return Optional.of(reader);
                }
                if (row.size() == Table.usualSize(sample)) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    Reading read(FileOptions options) {
        checkColumnNames();
        Weights weights = Weights.of(body().flatMap(this::entries), table.delimiter(), options);
        EdgeList edges = new EdgeList();
        List<String> nodes = nodeNames();
        Set<String> awaited = new LinkedHashSet<>(nodes);
        body().forEachOrdered(row -> {
            checkRow(row, nodes, awaited);
            for (int index = 0; index < names.size(); index++) {
                int column = nameColumn + 1 + index;
                double weight = row.cell(column).isEmpty() ? 0 : weights.read(row, column);
                if (weight > 0) {
                    edges.add(row.cell(nameColumn), nodes.get(index), weight);
                }
            }
        });
        if (!awaited.isEmpty()) {
            throw header.fault(
                    "the matrix is not square: there is no row for " + Words.quoted(List.copyOf(awaited)) + ".");
        }
        nodes.forEach(edges::node);
        boolean weighted = IntStream.range(0, edges.size()).anyMatch(edge -> edges.weight(edge) != 1);
        String form = "a " + names.size() + " by " + names.size() + " matrix, from each row to each column"
                + (weighted ? ", weighted by its cells" : "")
                + (weights.mark() == DecimalMark.COMMA ? " with decimal commas" : "");
        return new Reading(edges, weighted, form, titles, notes(nodes, options));
    }

    /**
     * The node of each column. Statistical offices word some rows and columns differently, so where most names stand
     * in the same place both ways, and the others at least begin alike, the rows' wording holds.
     */
    private List<String> nodeNames() {
        List<String> rowNames = body().map(row -> row.cell(nameColumn)).toList();
        if (rowNames.size() != names.size() || Set.copyOf(rowNames).size() != names.size()) {
            return names;
        }
        List<Integer> differing = differing(rowNames);
        boolean reworded = 2 * differing.size() < names.size()
                && differing.stream()
                        .allMatch(index -> !names.contains(rowNames.get(index))
                                && names.get(index).regionMatches(true, 0, rowNames.get(index), 0, LIKE_BEGINNING));
        boolean recased = differing.stream()
                .allMatch(index ->
                        !names.contains(rowNames.get(index)) && names.get(index).equalsIgnoreCase(rowNames.get(index)));
        return reworded || recased ? rowNames : names;
    }

    private List<Integer> differing(List<String> others) {
        return IntStream.range(0, names.size())
                .filter(index -> !names.get(index).equals(others.get(index)))
                .boxed()
                .toList();
    }

    private List<String> notes(List<String> nodes, FileOptions options) {
        List<String> notes = new ArrayList<>();
        List<Integer> reworded = differing(nodes);
        if (!reworded.isEmpty()) {
            notes.add("Paired " + Words.count(reworded.size(), "column") + " with a differently worded row in the same"
                    + " place, such as " + Words.quoted(names.get(reworded.get(0))) + " with "
                    + Words.quoted(nodes.get(reworded.get(0))) + ".");
        }
        if (options.weight != null) {
            notes.add("--weight is not needed: a matrix's cells are its weights.");
        }
        return notes;
    }

    private boolean looksRight(List<Row> rows, FileOptions options) {
        Set<String> columnNames = new HashSet<>(names);
        List<String> rowNames = rows.stream().map(row -> row.cell(nameColumn)).toList();
        long named = rowNames.stream().distinct().filter(columnNames::contains).count();
        List<Weights.Cell> entries =
                rows.stream().limit(20).flatMap(this::entries).toList();
        long numbers = entries.stream()
                .filter(cell -> DecimalMark.isNumber(cell.text()))
                .count();
        if (names.size() < 2 || 3 * numbers < 2L * entries.size() || numbers == 0) {
            return false;
        }
        String corner = names.size() == header.width() - nameColumn ? "" : header.cell(nameColumn);
        if (corner.isEmpty()) {
            return 2 * named > rows.size()
                    || (header.cell(nameColumn).isEmpty() && !ColumnNames.areIn(header, options));
        }
        // Three edges with weights, such as 1,2,3 and 2,3,1 and 3,1,1, also have their first row's names below.
        return !DecimalMark.isNumber(corner) && 2 * named > rows.size() && named > 1;
    }

    private Stream<Row> body() {
        return table.rowsFrom(header.line() + 1);
    }

    private Stream<Weights.Cell> entries(Row row) {
        return row.cells().stream()
                .skip(nameColumn + 1L)
                .filter(cell -> !cell.isEmpty())
                .map(cell -> new Weights.Cell(row.line(), cell));
    }

    private void checkColumnNames() {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (name.isEmpty()) {
                throw header.fault("a column of the matrix has no name.");
            }
            if (!seen.add(name)) {
                throw header.fault("two columns of the matrix are named " + Words.quoted(name) + ".");
            }
            if (TOTAL.matcher(name).matches()) {
                throw header.fault(Words.quoted(name) + " looks like a sum and not a node. Remove or rename it.");
            }
        }
    }

    private void checkRow(Row row, List<String> nodes, Set<String> awaited) {
        String name = row.cell(nameColumn);
        if (!awaited.remove(name)) {
            throw row.fault(
                    nodes.contains(name)
                            ? "two rows of the matrix are named " + Words.quoted(name) + "."
                            : "the row " + Words.quoted(name) + " has no column of that name, but a matrix needs the"
                                    + " same names both ways. If this is an edge list, use --source and --target.");
        }
        int size = nameColumn + 1 + names.size();
        if (row.width() > size || row.size() < size) {
            throw row.fault(
                    "the row " + Words.quoted(name) + " has " + Words.count(row.size() - nameColumn - 1L, "value")
                            + ", but the matrix has " + Words.count(names.size(), "column") + ".");
        }
    }
}
