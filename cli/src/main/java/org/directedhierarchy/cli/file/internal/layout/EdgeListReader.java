package org.directedhierarchy.cli.file.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Tally;
import org.directedhierarchy.cli.file.internal.Unread;
import org.directedhierarchy.cli.file.internal.table.Amount;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Comments;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.file.internal.table.Weights;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each edge, among which APOC's export also has a row for each node. */
final class EdgeListReader {
    private final Table table;
    private final TableTop top;
    private final List<String> header;
    private final int size;
    private final int leastSize;
    private final Columns columns;
    private final boolean endsAreNamed;
    private final @Nullable Weights weights;
    private final @Nullable Pattern attribute;
    private final Edges edges;
    private final int nodeIdColumn;
    private final int nodeNameColumn;
    private final int floatColumn;
    private final SelectedRows selection;
    private final Tally repeatedHeaders = new Tally("Skipped the header where it is repeated", "row");
    private final Tally shortRows = new Tally("Read rows with fewer cells than the header", "row");
    private final Tally zeroWeights = new Tally("Took a weight of 0 as no edge", "row");

    EdgeListReader(Table table, TableTop top, boolean twoSides, Choices choices) {
        this.table = table;
        this.top = top;
        header = top.header().isPresent() ? top.header().get().cells() : List.of();
        size = top.size();
        leastSize = top.header().isPresent() ? top.header().get().width() : size;
        columns = Columns.of(top, choices);
        endsAreNamed = choices.source() != null;
        attribute = columns.attribute().isEmpty()
                ? null
                : Pattern.compile("'" + Pattern.quote(columns.attribute().get()) + "': *(?:np\\.\\w+\\()?'?([^,')}]*)");
        int firstLine = top.body().get(0).line();
        Choices ofWeights = attribute == null ? choices : choices.withDecimal(DecimalMark.POINT);
        weights = columns.weight().isEmpty()
                ? null
                : new Weights(table, firstLine, row -> List.of(weightCell(row)), ofWeights);
        edges = edges(twoSides);
        List<String> untyped = ColumnNames.untyped(header);
        nodeIdColumn = untyped.indexOf("_start") == columns.source() ? untyped.indexOf("_id") : -1;
        nodeNameColumn = untyped.contains("name") ? untyped.indexOf("name") : untyped.indexOf("title");
        floatColumn = floatColumn();
        selection = new SelectedRows(table, top.header(), size, firstLine, choices);
    }

    Reading read() {
        table.forEachFrom(top.body().get(0).line(), this::add);
        List<String> notes = Skipped.notes(top.titles(), table);
        notes.addAll(unusedColumns());
        notes.addAll(Tally.notes(repeatedHeaders, shortRows, zeroWeights));
        if (floatColumn >= 0) {
            notes.add("Took ids such as " + Words.quoted(top.body().get(0).cell(floatColumn)) + " in "
                    + top.title(floatColumn) + " as whole numbers, like those at the other end.");
        }
        Reading reading = selection.reading(edges, weights != null, form(), notes);
        if (!table.comments().lines().isEmpty()) {
            Skipped.checkNoCommentIsARow(table, size, this::leadsFromAMarkedName);
        }
        return reading.leaving(this::forEachUnread);
    }

    private void forEachUnread(int lastLine, Consumer<Unread.Cell> action) {
        // A title above a header is prose. Without one, it may be a row of another length.
        for (Row title : header.isEmpty() ? top.titles() : List.<Row>of()) {
            title.filled()
                    .forEach(text -> action.accept(new Unread.Cell(title.line(), "the title", text, endsAreNamed)));
        }
        int[] unused =
                IntStream.range(0, size).filter(column -> !isUsed(column)).toArray();
        int between =
                Math.abs(columns.source() - columns.target()) == 2 ? (columns.source() + columns.target()) / 2 : -1;
        String ownArrow = between < 0
                ? ""
                : Columns.arrow(top.body().subList(0, 1), between).orElse("");
        table.anyFrom(top.body().get(0).line(), row -> {
            for (int column : unused) {
                String cell = row.cell(column);
                boolean repeats = cell.equals(row.cell(columns.source())) || cell.equals(row.cell(columns.target()));
                if (!cell.isEmpty() && !repeats && !(column == between && cell.equals(ownArrow))) {
                    action.accept(new Unread.Cell(row.line(), top.title(column), cell, endsAreNamed));
                }
            }
            return unused.length == 0 || row.line() >= lastLine;
        });
    }

    private boolean isUsed(int column) {
        return columns.uses(column)
                || selection.uses(column)
                || (nodeIdColumn >= 0 && (column == nodeIdColumn || column == nodeNameColumn));
    }

    /** True of "#tide,ann", and not of "#bob,ann" where bob is a node. */
    private boolean leadsFromAMarkedName(Row row) {
        String name = row.cell(0).substring(1);
        String other = row.cell(columns.source() == 0 ? columns.target() : columns.source());
        return (columns.source() == 0 || columns.target() == 0)
                && !DecimalMark.isNumber(name)
                && !edges.has(name)
                && (edges.has(other) || Comments.isMarked(other));
    }

    private Edges edges(boolean twoSides) {
        String source = name(columns.source());
        String target = name(columns.target());
        Optional<String> sourceSpace = ColumnNames.idSpace(source);
        Optional<String> targetSpace = ColumnNames.idSpace(target);
        if (sourceSpace.isPresent() && targetSpace.isPresent() && !sourceSpace.equals(targetSpace)) {
            return new Edges(sourceSpace.get(), targetSpace.get());
        }
        if (!twoSides) {
            return new Edges();
        }
        return source.isEmpty() || target.isEmpty() || source.equals(target)
                ? new Edges("source", "target")
                : new Edges(source, target);
    }

    /** One missing value makes pandas write a whole column of ids as 1.0, 2.0. Gives that end's column, or -1. */
    private int floatColumn() {
        boolean sourceFloats = true;
        boolean targetFloats = true;
        for (Row row : top.body()) {
            String source = row.cell(columns.source());
            String target = row.cell(columns.target());
            sourceFloats &= isFloat(source) && DecimalMark.isWhole(target);
            targetFloats &= isFloat(target) && DecimalMark.isWhole(source);
        }
        return sourceFloats ? columns.source() : targetFloats ? columns.target() : -1;
    }

    private static boolean isFloat(String id) {
        return (id.endsWith(".0") || id.endsWith(",0")) && DecimalMark.isWhole(id.substring(0, id.length() - 2));
    }

    private void add(Row row) {
        if (row.cells().equals(header)) {
            repeatedHeaders.add(row.line());
            return;
        }
        if (nodeIdColumn >= 0
                && !row.cell(nodeIdColumn).isEmpty()
                && row.cell(columns.source()).isEmpty()) {
            edges.label(row.cell(nodeIdColumn), nodeNameColumn < 0 ? "" : row.cell(nodeNameColumn));
            return;
        }
        if (!selection.keeps(row)) {
            // A row with a cell too many may have failed on the wrong one.
            checkSize(row);
            return;
        }
        String source = id(row, columns.source(), "source");
        String target = id(row, columns.target(), "target");
        checkSize(row);
        checkDirected(row);
        double weight = weights == null ? 1 : weights.read(row, columns.weight().orElseThrow(), weightCell(row));
        if (weight == 0) {
            zeroWeights.add(row.line());
        }
        edges.add(source, target, weight, selection.stamp(row));
        if (!columns.labels().isEmpty()) {
            label(row, source, row.cell(columns.labels().get(0)));
            label(row, target, row.cell(columns.labels().get(1)));
        }
    }

    private void label(Row row, String id, String label) {
        String earlier = edges.label(id, label);
        if (earlier != null && !earlier.equals(label)) {
            throw row.fault("the id " + Words.quoted(id) + " is both " + Words.quoted(earlier) + " and "
                    + Words.quoted(label) + ". If sources and targets are numbered separately, use --two-sides."
                    + " Otherwise choose the ids or the names with --source and --target.");
        }
    }

    private String weightCell(Row row) {
        String cell = row.cell(columns.weight().orElseThrow());
        if (attribute == null) {
            return cell;
        }
        Matcher value = attribute.matcher(cell);
        if (!value.find()) {
            throw row.fault(Words.quoted(cell) + " has no "
                    + Words.quoted(columns.attribute().orElseThrow()) + " for --weight.");
        }
        return value.group(1);
    }

    private String id(Row row, int column, String end) {
        String id = row.cell(column);
        if (id.isEmpty()) {
            throw row.fault(Words.quoted(row.filled()) + " has no " + end + " in column " + (column + 1)
                    + ". Complete the row, remove it, or start it with # to make it a comment." + adjacencyHint());
        }
        if (id.indexOf('\n') >= 0 && id.indexOf(table.delimiter().character()) >= 0 && isManyRows(id)) {
            throw row.fault("the " + end + " " + Words.quoted(id) + " runs over several rows. Is a quotation mark"
                    + " missing?");
        }
        return column == floatColumn && isFloat(id) ? id.substring(0, id.length() - 2) : id;
    }

    private boolean isManyRows(String id) {
        return table.delimiter() != Delimiter.SPACE || id.lines().count() > 2;
    }

    private void checkSize(Row row) {
        boolean lenient = !header.isEmpty() && table.delimiter() != Delimiter.SPACE;
        boolean isShort = row.size() < leastSize;
        if (row.width() > size || (isShort && !lenient)) {
            throw row.fault("it has " + Amounts.count(row.size(), "cell") + ", but "
                    + (header.isEmpty() ? "other rows have " : "the header has ") + size + "."
                    + (isShort
                            ? ""
                            : " A name or number with a " + table.delimiter().word() + " in it needs quotation marks.")
                    + adjacencyHint());
        }
        if (isShort) {
            shortRows.add(row.line());
        }
    }

    private String adjacencyHint() {
        return header.isEmpty() ? " If each row is a node and all its targets, use --layout adjacency." : "";
    }

    private static boolean saysUndirected(String column, String cell) {
        return cell.equalsIgnoreCase("undirected")
                || (column.equalsIgnoreCase("directed") && Entry.of(cell) == Entry.NO);
    }

    /** Gephi and Cytoscape mark each edge as directed or not. */
    private void checkDirected(Row row) {
        for (int column = 0; column < row.size(); column++) {
            if (!columns.uses(column) && saysUndirected(name(column), row.cell(column))) {
                throw Reading.undirected(
                        row.line(), "the edge", "Remove it, or give it a row in each direction and remove the mark.");
            }
        }
    }

    private String form() {
        String form = "an edge list " + (header.isEmpty() ? "without a header, " : "") + "from "
                + top.title(columns.source()) + " to " + top.title(columns.target())
                + (columns.labels().isEmpty()
                        ? ""
                        : ", named by " + top.title(columns.labels().get(0)) + " and "
                                + top.title(columns.labels().get(1)));
        return weights == null
                ? form
                : form + ", weighted by "
                        + columns.attribute()
                                .map(Words::quoted)
                                .orElse(top.title(columns.weight().orElseThrow()))
                        + weights.remark();
    }

    private List<String> unusedColumns() {
        List<String> unused = new ArrayList<>();
        boolean couldWeigh = false;
        for (int column = 0; column < size; column++) {
            if (!isUsed(column)
                    && !String.join("", Table.column(top.body(), column)).isEmpty()) {
                unused.add(top.title(column));
                String cell = top.body().get(0).cell(column);
                couldWeigh |= column >= top.firstColumn()
                        && (DecimalMark.isNumber(Amount.of(cell).number()) || cell.startsWith("{'"));
            }
        }
        return unused.isEmpty()
                ? List.of()
                : List.of("Not used: " + String.join(", ", unused) + "."
                        + (couldWeigh && weights == null ? " To weigh the edges by a column, use --weight." : ""));
    }

    private String name(int column) {
        return column < header.size() ? header.get(column) : "";
    }
}
