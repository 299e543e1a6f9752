package org.directedhierarchy.cli.file.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** A table in which each row is a node and then all its targets. */
final class AdjacencyList {
    private static final Pattern HEADER = Pattern.compile(
            "(source|node|from|vertex|id|name) (targets?|neighbou?rs?|to|successors?)\\b.*|(source|node|from) (target|to)[ _]?1 .*",
            Pattern.CASE_INSENSITIVE);

    private static final int FEWEST_NUMBERED = 4;
    private static final Comparator<String> ID_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private AdjacencyList() {}

    /** Whether only an adjacency list looks like this. Asks if an edge list with more columns does too. */
    static boolean fits(Table table, List<Row> sample, Choices choices) {
        if (choices.weight() != null
                || choices.saysHeader()
                || Columns.arrow(sample, 1).isPresent()
                || TableTop.isHeaderOfR(sample.get(0), sample.subList(1, sample.size()))) {
            return false;
        }
        if (hasUsualHeader(sample, choices)) {
            if (leavesRoomForTargets(sample.get(0))) {
                checkFurtherCells(table, sample.subList(1, sample.size()));
            }
            return false;
        }
        if (sample.stream().allMatch(AdjacencyList::hasColon)) {
            return true;
        }
        if (isFromNetworkX(table)) {
            checkHasNoDictionary(sample);
        }
        if (headsAreDistinct(sample) && (isFromNetworkX(table) || eachNodeHasARow(table, sample))) {
            return true;
        }
        checkFurtherCells(table, sample);
        return false;
    }

    static Reading read(Table table, List<Row> sample, Choices choices) {
        if (choices.weight() != null) {
            throw Failure.input("an adjacency list has no weights, so leave out --weight.");
        }
        Row first = sample.get(0);
        boolean hasHeader = choices.header() != null
                ? choices.saysHeader()
                : HEADER.matcher(String.join(" ", first.cells())).matches();
        Edges edges = choices.twoSides() ? new Edges("source", "target") : new Edges();
        boolean colons = sample.stream().skip(hasHeader ? 1 : 0).allMatch(AdjacencyList::hasColon);
        table.forEachFrom(first.line() + (hasHeader ? 1 : 0), row -> {
            String head = row.cell(0);
            String source = colons && head.endsWith(":") ? head.substring(0, head.length() - 1) : head;
            if (source.isEmpty()) {
                throw row.fault(Words.quoted(row.filled()) + " has no source in column 1.");
            }
            edges.node(source);
            List<String> names = row.filled();
            names.subList(1, names.size()).forEach(target -> edges.add(source, target, 1));
        });
        Reading reading = edges.reading(
                false,
                "an adjacency list, from the first name in each row to the others",
                Skipped.notes(hasHeader ? List.of(first) : List.of(), table));
        Skipped.checkNoNameIsMarked(table, reading.names());
        return reading;
    }

    private static boolean hasUsualHeader(List<Row> sample, Choices choices) {
        return !choices.saysNoHeader()
                && sample.stream()
                        .limit(Table.MOST_TITLES)
                        .anyMatch(row -> ColumnNames.areIn(row, choices)
                                || !ColumnNames.endsByWords(row).isEmpty());
    }

    /** As in "moss: snail slug". */
    private static boolean hasColon(Row row) {
        return row.cell(0).length() > 1 && row.cell(0).endsWith(":");
    }

    /** Its writer of adjacency lists puts the time on line 2, and its writer of edge lists does not. */
    private static boolean isFromNetworkX(Table table) {
        return table.comments().lines().getOrDefault(2, "").startsWith("# GMT ");
    }

    private static void checkHasNoDictionary(List<Row> sample) {
        for (Row row : sample) {
            if (row.cell(1).startsWith("{") || row.cell(2).startsWith("{")) {
                throw row.fault("this is NetworkX's adjacency list of many lines. Save the network with"
                        + " write_edgelist or write_graphml.");
            }
        }
    }

    /** As in "source,target,," or "from,to,to2". */
    private static boolean leavesRoomForTargets(Row header) {
        Pattern further = Pattern.compile("(" + Pattern.quote(header.cell(1)) + "[ ._]?\\d+)?");
        return !header.cell(0).isEmpty() && header.cells().stream().skip(2).allMatch(further.asMatchPredicate());
    }

    private static boolean headsAreDistinct(List<Row> rows) {
        Set<String> heads = new HashSet<>(Table.column(rows, 0));
        return heads.size() == rows.size() && !heads.contains("");
    }

    /** A list with a row for every node shows itself by a node without targets. */
    private static boolean eachNodeHasARow(Table table, List<Row> sample) {
        if (sample.stream().noneMatch(row -> row.width() == 1)
                || sample.stream().noneMatch(row -> row.width() > 2)
                || sample.stream().anyMatch(row -> row.filled().size() < row.width())) {
            return false;
        }
        Set<String> awaited = new HashSet<>();
        sample.forEach(row -> awaited.addAll(row.filled()));
        return table.anyFrom(1, row -> awaited.remove(row.cell(0)) && awaited.isEmpty());
    }

    /** As in "pike,eats,perch", or under a header. */
    private static boolean secondIsNoTarget(List<Row> rows) {
        List<String> second = Table.column(rows, 1);
        boolean isAVerb = Set.copyOf(second).size() == 1
                && !Collections.disjoint(Table.column(rows, 0), Table.column(rows, 2))
                && rows.stream().allMatch(row -> row.width() == 3);
        return rows.size() > 1
                && (isAVerb
                        || (!second.get(0).isEmpty()
                                && !DecimalMark.isNumber(second.get(0))
                                && second.stream().skip(1).allMatch(DecimalMark::isNumber)));
    }

    /** Asks if no source comes twice, and a third of what follows the first two columns names nodes. */
    private static void checkFurtherCells(Table table, List<Row> rows) {
        List<Row> longRows = new ArrayList<>(rows);
        longRows.removeIf(row -> row.width() <= 2);
        if (longRows.isEmpty() || !headsAreDistinct(rows) || secondIsNoTarget(rows)) {
            return;
        }
        List<String> further =
                longRows.stream().flatMap(row -> row.filled().stream().skip(2)).toList();
        boolean numbersCount = numbersMayBeIds(rows, longRows, further);
        Set<String> unknown = new HashSet<>(further);
        Set<String> heads = new HashSet<>(Table.column(rows, 0));
        int lastSampled = rows.get(rows.size() - 1).line();
        boolean headRecurs = table.anyFrom(rows.get(0).line(), row -> {
            unknown.remove(row.cell(0));
            unknown.remove(row.cell(1));
            return row.line() > lastSampled && heads.contains(row.cell(0));
        });
        long known = further.stream()
                .filter(cell -> !unknown.contains(cell) && (numbersCount || !DecimalMark.isNumber(cell)))
                .count();
        if (!headRecurs && 3 * known >= further.size()) {
            throw longRows.get(0)
                    .fault(
                            "column 3 holds nodes, but no header says what they are. If it holds targets too, use"
                                    + " --layout adjacency. If not, give the numbers of the two ends with --source and --target.");
        }
    }

    /**
     * Numbers are weights, which equal an id by chance, unless only some rows have them, or they behave as targets do:
     * many different ones, never twice in a row, and in order.
     */
    private static boolean numbersMayBeIds(List<Row> rows, List<Row> longRows, List<String> further) {
        if (longRows.stream().anyMatch(row -> row.width() != longRows.get(0).width())
                || longRows.size() < rows.stream().filter(Row::hasSeveralCells).count()) {
            return true;
        }
        return rows.size() >= FEWEST_NUMBERED
                && 3 * Set.copyOf(further).size() > further.size()
                && longRows.stream()
                        .allMatch(row ->
                                Set.copyOf(row.filled()).size() == row.filled().size())
                && (rows.size() >= TableTop.ROWS_THAT_SHOW_A_COUNT
                        || longRows.stream().allMatch(row -> ID_ORDER.compare(row.cell(1), row.cell(2)) < 0));
    }
}
