package org.directedhierarchy.cli.file.internal.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Comments;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/**
 * The one place that decides what a table is, from its first rows taken together. What its leading comments
 * declare holds. Otherwise the readings are tried from the
 * most telling shape to the least: a matrix, an adjacency list, an edge list. Each either fits, or passes, or finds
 * that another fits as well and asks.
 */
public final class TableLayout {
    private static final Pattern UNDIRECTED = Pattern.compile(
            "[#%]+\\s*(sym(\\s+\\w+)?|undirected(\\s+(graph|network)\\b.*)?)", Pattern.CASE_INSENSITIVE);
    private static final Pattern KONECT = Pattern.compile("%\\s*(asym|bip)(\\s+\\w+)?");

    private TableLayout() {}

    public static Reading read(Table table, Choices choices) {
        List<Row> sample = table.sample();
        checkHasTable(sample, table.comments());
        Map<Integer, String> preamble =
                table.comments().lines().headMap(sample.get(0).line());
        for (Map.Entry<Integer, String> comment : preamble.entrySet()) {
            if (UNDIRECTED.matcher(comment.getValue()).matches()) {
                throw Reading.undirected(
                        comment.getKey(), "the network", "If its edges do have a direction, remove this comment.");
            }
            Matcher konect = KONECT.matcher(comment.getValue());
            if (konect.matches() && (choices.layout() == null || choices.layout() == Choices.Layout.EDGES)) {
                refuseRemovals(konect, table, sample);
                boolean numbered = choices.header() == null
                        && DecimalMark.isWhole(sample.get(0).cell(0));
                TableTop top = numbered ? TableTop.ofKonect(sample) : TableTop.of(table, sample, choices);
                boolean twoSides = choices.twoSides() || konect.group(1).equals("bip");
                return new EdgeListReader(table, top, twoSides, choices).read();
            }
        }
        return byShape(table, sample, choices);
    }

    /** In KONECT's dynamic networks, a row with -1 takes an edge away again. */
    private static void refuseRemovals(Matcher konect, Table table, List<Row> sample) {
        if (konect.group().endsWith("dynamic")) {
            table.forEachFrom(sample.get(0).line(), row -> {
                if (row.cell(2).startsWith("-")) {
                    throw row.fault("this row is the removal of an edge, so the file is a history and not a network."
                            + " Keep the edges of one moment, or delete the removals to have all that ever existed.");
                }
            });
        }
    }

    /** The text in a matrix's corner, or nothing if the table is not read as a matrix. */
    public static Optional<String> matrixCorner(Table table, Choices choices) {
        List<Row> sample = table.sample();
        checkHasTable(sample, table.comments());
        return choices.layout() == Choices.Layout.MATRIX || (choices.layout() == null && choices.source() == null)
                ? matrix(table, sample, choices).map(MatrixFrame::corner)
                : Optional.empty();
    }

    private static Reading byShape(Table table, List<Row> sample, Choices choices) {
        boolean open = choices.layout() == null && choices.source() == null;
        if (open && hasNamesInTwoRows(sample, choices)) {
            throw sample.get(0)
                    .fault(
                            "it looks like a matrix whose names take several rows or columns. Join each name's parts, so that one row and one column hold them.");
        }
        if (choices.layout() == Choices.Layout.MATRIX || open) {
            Optional<MatrixFrame> frame = matrix(table, sample, choices);
            if (frame.isPresent()) {
                return new MatrixReader(table, frame.get(), choices).read();
            }
        }
        if (choices.layout() == Choices.Layout.ADJACENCY || (open && AdjacencyList.fits(table, sample, choices))) {
            return AdjacencyList.read(table, sample, choices);
        }
        return new EdgeListReader(table, TableTop.of(table, sample, choices), choices.twoSides(), choices).read();
    }

    /** As pandas writes an input-output table by region and sector. */
    private static boolean hasNamesInTwoRows(List<Row> sample, Choices choices) {
        int size = Table.usualSize(sample);
        if (sample.size() < 4
                || size < 4
                || sample.stream().limit(3).anyMatch(row -> ColumnNames.areIn(row, choices))) {
            return false;
        }
        List<String> lower = sample.get(1).cells().stream().skip(size - 2L).toList();
        return sample.get(0).size() == size
                && lower.size() == 2
                && Set.copyOf(sample.get(1).filled()).size()
                        < sample.get(1).filled().size()
                && lower.stream().noneMatch(DecimalMark::isNumber)
                && sample.stream()
                        .skip(2)
                        .filter(row -> DecimalMark.isNumber(row.cell(size - 1)))
                        .anyMatch(row -> lower.contains(row.cell(1)));
    }

    private static Optional<MatrixFrame> matrix(Table table, List<Row> sample, Choices choices) {
        Optional<MatrixFrame> scattered = ScatteredMatrix.find(sample, choices);
        if (scattered.isPresent()
                && (!scattered.get().unused().isEmpty()
                        || scattered.get().nameColumn()
                                > scattered.get().columns().get(0))) {
            return scattered;
        }
        Optional<MatrixFrame> plain = new MatrixShape(table, sample, choices).find();
        boolean belowGroupNames = plain.isPresent()
                && scattered.isPresent()
                && plain.get().line() < scattered.get().line()
                && Entry.of(scattered.get().columnNames().get(0)) == Entry.TEXT;
        return plain.isEmpty() || belowGroupNames ? scattered : plain;
    }

    private static void checkHasTable(List<Row> sample, Comments comments) {
        if (sample.isEmpty()) {
            throw Failure.input(
                    comments.lines().isEmpty()
                            ? "it is empty, so it has no edges."
                            : "it has no edges, only comments. If those lines are edges, use --no-comments.");
        }
        if (Table.usualSize(sample) == 0) {
            throw sample.get(0)
                    .fault(Words.quoted(sample.get(0).filled()) + " is one cell, but an edge needs two, separated by a"
                            + " comma, a semicolon, a tab, a pipe or spaces.");
        }
    }
}
