package org.directedhierarchy.cli.file.internal.contest;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Links;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.layout.TableLayout;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.collect.internal.ArgMax;

/** Tables of games, in any of their layouts. */
public final class Contests {
    private static final Pattern STANDINGS = Pattern.compile(
            "(total)?(points|pts|score)|rank|rk|place|pos(ition)?|rating|rtg|elo|sb|tb\\d?|buchholz|games|played|wins|won|losses|lost|draws");

    private Contests() {}

    /** Edges run from loser to winner. */
    public static Reading read(Table table, Choices choices, ContestChoices given) {
        boolean hasRowsOfGames = choices.layout() == null || choices.layout() == Choices.Layout.EDGES;
        Optional<ContestTable> contest = hasRowsOfGames ? ContestTable.find(table, choices, given) : Optional.empty();
        if (contest.isPresent()) {
            return new ContestReader(
                            contest.get(),
                            choices,
                            given.fixtures()
                                    ? given.within(
                                            IntStream.range(0, contest.get().size())
                                                    .mapToObj(contest.get()::name)
                                                    .toList())
                                    : given)
                    .read();
        }
        if (given.equals(ContestChoices.NONE)) {
            Optional<String> corner = TableLayout.matrixCorner(table, choices);
            if (corner.isPresent()) {
                Reading cells = TableLayout.read(table, choices);
                checkColumnsArePlayers(cells, table, choices);
                return ofMatrix(cells, corner.get());
            }
            if (choices.layout() != null || hasUsualEnds(table, choices)) {
                return ofEdges(TableLayout.read(table, choices));
            }
        }
        List<String> first = table.sample().stream()
                .filter(Row::hasSeveralCells)
                .findFirst()
                .map(Row::filled)
                .orElse(List.of());
        throw Failure.input(
                cause(first) + " Name the two sides with --sides, and add --result, --scores or --wins. Or name"
                        + " the loser with --source and the winner with --target. The first row is "
                        + Words.quoted(first) + ".");
    }

    private static String cause(List<String> header) {
        List<String> keys = header.stream().map(UsualColumns::key).toList();
        List<Integer> sides = new UsualColumns(new Row(1, header, false)).sides();
        if (keys.stream()
                        .filter(key -> key.matches(".*(player|partner|winner|loser)[\\da-d]?|(.*\\d|team[ab])p?\\d"))
                        .count()
                > 2) {
            return "more than two seem to take part in each game. " + Doubts.ONLY_TWO_SIDES;
        }
        if (!sides.isEmpty()) {
            return "no column says who won between " + Words.quoted(header.get(sides.get(0))) + " and "
                    + Words.quoted(header.get(sides.get(1))) + ".";
        }
        return keys.stream()
                        .anyMatch(key -> key.matches(
                                "(finish(ing)?|final)?(rank|place(ment)?|pos(ition)?(order)?)|finish|1st|3rd|third"))
                ? "it seems to hold places in races, or standings. " + Doubts.ONLY_TWO_SIDES
                : "no header says who met whom, and who won. " + Doubts.ONLY_TWO_SIDES;
    }

    /** One who never won may have no row. But so have a crosstable's points, which add up the rest, and its places. */
    private static void checkColumnsArePlayers(Reading cells, Table table, Choices choices) {
        Set<String> rowless = new LinkedHashSet<>(cells.names());
        table.forEachFrom(0, row -> {
            List<String> names = row.cells().stream().filter(rowless::contains).toList();
            if (names.size() == 1) {
                rowless.remove(names.get(0));
            }
        });
        Map<String, Double> sums = IntStream.range(0, cells.links().size())
                .boxed()
                .collect(Collectors.toMap(
                        cell -> rowless.contains(cells.names().get(cells.links().target(cell)))
                                ? cells.names().get(cells.links().target(cell))
                                : "",
                        cells.links()::weight,
                        Double::sum));
        if (choices.pairing() == null
                && rowless.stream()
                        .anyMatch(name ->
                                STANDINGS.matcher(UsualColumns.key(name)).matches()
                                        || (rowless.size() > 1
                                                && sums.containsKey(name)
                                                && sums.get(name).equals(sums.get(""))))) {
            throw Failure.input(
                    "the columns " + Words.quoted(List.copyOf(rowless))
                            + " have no row, and look like the standings beside a crosstable. Remove them. If they are players, use --pair-by name.");
        }
    }

    /** For any other network, which says nothing of winners itself. */
    public static Reading ofEdges(Reading edges) {
        Links links = edges.links();
        String example = links.size() == 0
                ? ""
                : ": " + Words.quoted(edges.names().get(links.target(0))) + " beat "
                        + Words.quoted(edges.names().get(links.source(0)));
        return new Reading(edges.names(), links, true, edges.form(), edges.notes())
                .noting(List.of(
                        "Each edge runs from loser to winner" + example + ". If it is the other way, add --reverse."));
    }

    /** Refuses games that an edge list would get wrong: where a column says who won, or that nobody did. */
    public static void checkIsNotOne(Table table, Choices choices) {
        ContestTable contest = choices.layout() == Choices.Layout.MATRIX || choices.layout() == Choices.Layout.ADJACENCY
                ? null
                : ContestTable.find(table, Choices.NONE, ContestChoices.NONE).orElse(null);
        if (contest == null || choices.saysNoHeader()) {
            return;
        }
        Row header = contest.header().orElseThrow();
        if (!contest.winnerFirst() && choices.source() == null && !ColumnNames.areIn(header, choices)) {
            throw header.fault(
                    "these are games between " + contest.titles(contest.sides()) + ", and either side may have"
                            + " won. 'hierarchy rank' reads them. For edges that all run from one column to another, use --source and"
                            + " --target.");
        }
        checkNoDraws(contest, choices);
    }

    private static void checkNoDraws(ContestTable contest, Choices choices) {
        List<Integer> scores = contest.scoresOfTies();
        int column = scores.isEmpty()
                ? contest.usual().draws().orElse(contest.usual().remark().orElse(-1))
                : scores.get(0);
        if (contest.winnerFirst() && column >= 0 && !choices.rows().columns().contains(contest.name(column))) {
            Predicate<String> isDraw = contest.usual().draws().isPresent() ? Judge::marksDraw : ResultCodes::isAnyDraw;
            contest.forEachRow(row -> {
                if (scores.isEmpty() ? isDraw.test(row.cell(column)) : Doubts.areLevel(row, scores)) {
                    throw row.fault(
                            "this game was drawn, and an edge would make it a win. 'hierarchy rank' reads draws."
                                    + " To leave them out, use --where on " + contest.title(column) + ".");
                }
            });
        }
    }

    private static boolean hasUsualEnds(Table table, Choices choices) {
        return table.sample().stream().limit(Table.MOST_TITLES).anyMatch(row -> ColumnNames.areIn(row, choices));
    }

    /** A table of wins has the winners in its rows, unless its corner says otherwise. */
    private static Reading ofMatrix(Reading cells, String corner) {
        boolean rowsLose = UsualColumns.key(corner).startsWith("los");
        Links links = new Links();
        for (int cell = 0; cell < cells.links().size(); cell++) {
            int row = cells.links().source(cell);
            int column = cells.links().target(cell);
            links.add(
                    rowsLose ? row : column,
                    rowsLose ? column : row,
                    cells.links().weight(cell));
        }
        List<String> notes = new ArrayList<>(cells.notes());
        notes.removeIf(note -> note.contains("--reverse"));
        int most = ArgMax.of(links.size(), links::weight);
        notes.add(
                0,
                "In its largest cell, " + Words.quoted(cells.names().get(links.target(most))) + " beat "
                        + Words.quoted(cells.names().get(links.source(most)))
                        + ". If it is the other way, add --reverse.");
        String form = "a matrix of how often each " + (rowsLose ? "row lost to" : "row beat") + " each column";
        return new Reading(cells.names(), links, true, form, notes);
    }
}
