package org.directedhierarchy.cli.file.internal.contest;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/**
 * A table in which each row has two sides.
 *
 * @param titles the rows above the header
 * @param firstLine where the games start
 * @param sides their columns. If {@code winnerFirst}, they are the winner's and the loser's.
 */
record ContestTable(
        Table table,
        List<Row> titles,
        Optional<Row> header,
        int firstLine,
        int size,
        List<Integer> sides,
        boolean winnerFirst) {

    /** Nothing if neither the options nor a header say where the sides are. */
    static Optional<ContestTable> find(Table table, Choices choices, ContestChoices contest) {
        List<Row> sample = table.sample();
        String loser = choices.source();
        String winner = choices.target();
        boolean byRoles = loser != null && winner != null;
        List<String> named = loser != null && winner != null ? List.of(winner, loser) : contest.sides();
        for (int index = 0; index < Math.min(sample.size(), Table.MOST_TITLES); index++) {
            Row row = sample.get(index);
            List<Row> titles = sample.subList(0, index);
            if (!named.isEmpty() && startsTable(row, named, Table.usualSize(sample))) {
                Optional<Row> header = Optional.of(row).filter(any -> isHeader(row, table, named, choices, contest));
                List<Integer> sides = columns(byRoles ? "--source and --target" : "--sides", named, header, row.size());
                return Optional.of(new ContestTable(
                        table, titles, header, row.line() + (header.isPresent() ? 1 : 0), row.size(), sides, byRoles));
            }
            Optional<ContestTable> usual = named.isEmpty() && !choices.saysNoHeader()
                    ? underUsualNames(table, titles, row, contest)
                    : Optional.empty();
            if (usual.isPresent()) {
                return usual;
            }
        }
        // No row has these names, so this throws, and says which there are.
        sample.stream()
                .filter(Row::hasSeveralCells)
                .findFirst()
                .ifPresent(row ->
                        columns(byRoles ? "--source and --target" : "--sides", named, Optional.of(row), row.size()));
        return Optional.empty();
    }

    /** The columns that an option names. */
    List<Integer> columns(String option, List<String> names) {
        return columns(option, names, header, size);
    }

    /** The same for a column of each side. Names that say whose they are win over their order. */
    List<Integer> ofEachSide(String option, List<String> names) {
        List<Integer> pair = columns(option, names);
        return !pair.isEmpty() && leaning(pair.get(0)) < leaning(pair.get(1))
                ? List.of(pair.get(1), pair.get(0))
                : pair;
    }

    /** 1 if the column's name speaks of the first side, -1 if of the second, and otherwise 0. */
    int leaning(int column) {
        List<String> words = UsualColumns.words(name(column));
        return Boolean.compare(
                words.stream().anyMatch(word -> says(0, word) && !says(1, word)),
                words.stream().anyMatch(word -> says(1, word) && !says(0, word)));
    }

    /** Whether the name of this side's column has the word. */
    boolean says(int side, String word) {
        return UsualColumns.words(name(sides.get(side))).contains(word);
    }

    /** The columns of points that tell the draws under a header such as "Winner/tie", or none. */
    List<Integer> scoresOfTies() {
        return says(0, "tie") || says(0, "draw") ? usual().scores(sides) : List.of();
    }

    UsualColumns usual() {
        return new UsualColumns(header.orElse(new Row(firstLine, Collections.nCopies(size, ""), false)));
    }

    /** Passes over the header where it is repeated, as in seasons that were joined. */
    void forEachRow(Consumer<Row> action) {
        List<String> names = header.map(Row::cells).orElse(List.of());
        table.forEachFrom(firstLine, row -> {
            if (!row.cells().equals(names)) {
                action.accept(row);
            }
        });
    }

    String name(int column) {
        return header.map(row -> row.cell(column)).orElse("");
    }

    /** Such as "'home_team'" or "column 3". */
    String title(int column) {
        return name(column).isEmpty() ? "column " + (column + 1) : Words.quoted(name(column));
    }

    String titles(List<Integer> pair) {
        return title(pair.get(0)) + " and " + title(pair.get(1));
    }

    /** Whether the header also says who won, as it must to be told from an edge list's. */
    boolean hasUsualOutcome() {
        UsualColumns usual = usual();
        return usual.result().isPresent()
                || !usual.scores(sides).isEmpty()
                || !usual.wins(sides).isEmpty();
    }

    private static Optional<ContestTable> underUsualNames(
            Table table, List<Row> titles, Row row, ContestChoices contest) {
        UsualColumns usual = new UsualColumns(row);
        List<Integer> sides = usual.sides();
        if (!sides.isEmpty()) {
            ContestTable found =
                    new ContestTable(table, titles, Optional.of(row), row.line() + 1, row.size(), sides, false);
            if (contest.namesTheOutcome() || contest.fixtures() || found.hasUsualOutcome()) {
                return Optional.of(found);
            }
        }
        return Optional.of(usual.winnerAndLoser())
                .filter(roles -> !roles.isEmpty()
                        && !contest.namesTheOutcome()
                        && row.cell(roles.get(0)).length() > 1)
                .map(roles ->
                        new ContestTable(table, titles, Optional.of(row), row.line() + 1, row.size(), roles, true));
    }

    private static boolean startsTable(Row row, List<String> named, int usualSize) {
        return named.stream()
                .allMatch(name -> ColumnNames.isPosition(name)
                        ? row.size() >= usualSize && row.hasSeveralCells()
                        : row.cells().stream().anyMatch(name.strip()::equalsIgnoreCase));
    }

    /** Where all columns go by their numbers, a player's name tends to come again, and a column's does not. */
    private static boolean isHeader(Row row, Table table, List<String> named, Choices choices, ContestChoices contest) {
        if (choices.header() != null) {
            return choices.saysHeader();
        }
        if (!Stream.concat(named.stream(), contest.columns()).allMatch(ColumnNames::isPosition)) {
            return true;
        }
        List<Integer> sides = columns("--sides", named, Optional.empty(), row.size());
        List<String> names = sides.stream().map(row::cell).toList();
        return !table.anyFrom(
                row.line() + 1,
                later -> !later.cells().equals(row.cells())
                        && sides.stream().map(later::cell).anyMatch(names::contains));
    }

    private static List<Integer> columns(String option, List<String> names, Optional<Row> header, int size) {
        List<Integer> columns = names.stream()
                .map(name -> ColumnNames.find(option, name, header, size))
                .toList();
        if (Set.copyOf(columns).size() < columns.size()) {
            throw Failure.usage(option + " must be two different columns.");
        }
        return columns;
    }
}
