package org.directedhierarchy.cli.file.internal.contest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Stamp;
import org.directedhierarchy.cli.file.internal.Tally;
import org.directedhierarchy.cli.file.internal.layout.SelectedRows;
import org.directedhierarchy.cli.file.internal.layout.Skipped;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Weights;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** Reads the rows of a {@link ContestTable} as edges from loser to winner, each weighing a number of games. */
final class ContestReader {
    private final ContestTable contest;
    private final Judge judge;
    private final Doubts doubts;
    private final Grounds grounds;
    private final boolean wantsFixtures;
    private final boolean sidesAreGuessed;
    private final int weightColumn;
    private final Weights weights;
    private final SelectedRows selection;
    private final Edges edges = new Edges();

    /** The first row with each kind of result, in words. */
    private final Map<Games, String> examples = new LinkedHashMap<>();

    private final Tally unplayed = new Tally("Skipped games that were not played", "row");
    private final Tally alone = new Tally("Skipped games with one name on both sides", "row");

    ContestReader(ContestTable contest, Choices choices, ContestChoices given) {
        this.contest = contest;
        judge = Judge.of(contest, given, choices);
        doubts = new Doubts(contest, judge, given);
        grounds = new Grounds(contest, given);
        wantsFixtures = given.fixtures();
        sidesAreGuessed = given.sides().isEmpty() && choices.source() == null;
        weightColumn = choices.weight() == null
                ? -1
                : contest.columns("--weight", List.of(choices.weight())).get(0);
        weights = new Weights(contest.table(), contest.firstLine(), row -> List.of(row.cell(weightColumn)), choices);
        selection = new SelectedRows(contest.table(), contest.header(), contest.size(), contest.firstLine(), choices);
    }

    Reading read() {
        if (wantsFixtures) {
            return fixtures();
        }
        contest.forEachRow(this::add);
        if (examples.isEmpty() && selection.keptAll()) {
            throw Failure.input("it holds no game that was played.");
        }
        List<String> notes = new ArrayList<>();
        if (!examples.isEmpty()) {
            notes.add(String.join(" ", examples.values()));
        }
        notes.addAll(Skipped.notes(contest.titles(), contest.table()));
        notes.addAll(Tally.notes(unplayed, alone));
        notes.addAll(unusedColumns());
        notes.addAll(doubts.notes(sidesAreGuessed));
        notes.addAll(grounds.notes());
        return selection.reading(edges, true, form(), notes);
    }

    /** Each is an edge from its home side. */
    private Reading fixtures() {
        contest.forEachRow(row -> {
            selection.checkWidth(row);
            if (judge.reader().apply(row).equals(Games.UNPLAYED)) {
                edges.add(
                        side(row, grounds.homeSide()),
                        side(row, 1 - grounds.homeSide()),
                        1,
                        Stamp.NONE.hostedBy(grounds.isHosted(row) ? -1 : 0));
            }
        });
        Reading reading = edges.reading(
                false, "fixtures between " + contest.titles(contest.sides()) + grounds.remark(), List.of());
        if (reading.links().size() == 0) {
            throw Failure.input("every game in it has a result, so there is nothing to forecast.");
        }
        return reading;
    }

    private void add(Row row) {
        selection.checkWidth(row);
        if (!selection.keeps(row)) {
            return;
        }
        Games games = doubts.heard(row, judge.reader().apply(row));
        if (games.equals(Games.UNPLAYED)) {
            unplayed.add(row.line());
            return;
        }
        String first = side(row, 0);
        String second = side(row, 1);
        if (first.equals(second)) {
            alone.add(row.line());
            return;
        }
        double times = weightColumn < 0 ? 1 : weights.read(row, weightColumn, row.cell(weightColumn));
        Stamp stamp = selection.stamp(row);
        grounds.count(grounds.homeSide() == 0 ? games : games.swapped(), times);
        // As the first side sees it: 1 at home, and −1 away.
        int host = grounds.isHosted(row) ? 1 - 2 * grounds.homeSide() : 0;
        edges.add(second, first, times * games.firstWins(), stamp.hostedBy(host));
        edges.add(first, second, times * games.secondWins(), stamp.hostedBy(-host));
        edges.addDraw(
                host < 0 ? second : first,
                host < 0 ? first : second,
                times * games.draws(),
                stamp.hostedBy(-Math.abs(host)));
        examples.computeIfAbsent(
                Games.ofScores(games.firstWins(), games.secondWins()), kind -> example(row, kind, first, second));
    }

    private String side(Row row, int which) {
        int column = contest.sides().get(which);
        if (row.cell(column).isEmpty()) {
            throw row.fault(Words.quoted(row.filled()) + " has no name in " + contest.title(column)
                    + ". Complete it, or leave such rows out with --where.");
        }
        return row.cell(column);
    }

    private static String example(Row row, Games kind, String first, String second) {
        boolean firstWon = !kind.equals(Games.SECOND_WON);
        return "Line " + row.line() + ": " + Words.quoted(firstWon ? first : second)
                + (kind.equals(Games.DRAWN) ? " drew with " : " beat ") + Words.quoted(firstWon ? second : first) + ".";
    }

    private String form() {
        return (contest.winnerFirst()
                        ? "games in which "
                        : "games between " + contest.titles(contest.sides()) + ", in which ")
                + judge.rule()
                + grounds.remark()
                + (weightColumn < 0 ? "" : ", as often as " + contest.title(weightColumn) + " says" + weights.remark());
    }

    private List<String> unusedColumns() {
        List<String> unused = IntStream.range(0, contest.size())
                .filter(column -> column != weightColumn
                        && column != grounds.neutralColumn()
                        && !contest.sides().contains(column)
                        && !judge.columns().contains(column)
                        && !selection.uses(column))
                .mapToObj(contest::name)
                .filter(name -> !name.isEmpty())
                .toList();
        boolean couldCount = weightColumn < 0
                && unused.stream().anyMatch(name -> name.matches("(?i)n|count|games|wins|weight|times"));
        return unused.isEmpty()
                ? List.of()
                : List.of("Not used: " + Words.quoted(unused) + "."
                        + (couldCount ? " If a column holds each row's number of games, use --weight." : ""));
    }
}
