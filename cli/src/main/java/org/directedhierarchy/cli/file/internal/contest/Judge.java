package org.directedhierarchy.cli.file.internal.contest;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Weights;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.jspecify.annotations.Nullable;

/**
 * How a table says who won.
 *
 * @param rule in words, for the user to check
 * @param columns those that it reads
 * @param reader throws a {@link Failure} for a row that it cannot read
 * @param scores of each side in a game that was played, or none if they do not decide it
 */
record Judge(String rule, List<Integer> columns, Function<Row, Games> reader, Function<Row, List<Double>> scores) {
    private static final Set<String> YES = Set.of("true", "t", "yes", "y", "1", "1.0");
    private static final Set<String> NO = Set.of("false", "f", "no", "n", "0", "0.0");

    private Judge(String rule, List<Integer> columns, Function<Row, Games> reader) {
        this(rule, columns, reader, row -> List.of());
    }

    static Judge of(ContestTable contest, ContestChoices given, Choices choices) {
        return given.fixtures() && !given.namesTheOutcome() && !contest.hasUsualOutcome()
                ? new Judge("no column says who won", List.of(), row -> Games.UNPLAYED)
                : ofResults(contest, given, choices);
    }

    private static Judge ofResults(ContestTable contest, ContestChoices given, Choices choices) {
        UsualColumns usual = contest.usual();
        OptionalInt draws = column(contest, "--draw", given.draw(), usual.draws());
        if (contest.winnerFirst()) {
            if (given.namesTheOutcome() || !given.sides().isEmpty()) {
                throw Failure.usage(
                        "--source and --target say who won, so leave out --sides, --scores, --wins and --result.");
            }
            return byRoles(contest, draws, choices);
        }
        boolean open = !given.namesTheOutcome();
        List<Integer> wins = open ? usual.wins(contest.sides()) : contest.ofEachSide("--wins", given.wins());
        List<Integer> scores = open ? usual.scores(contest.sides()) : contest.ofEachSide("--scores", given.scores());
        OptionalInt result = column(contest, "--result", given.result(), open ? usual.result() : OptionalInt.empty());
        if (!wins.isEmpty() && scores.isEmpty() && result.isEmpty()) {
            return byWins(contest, wins, draws, choices);
        }
        Judge judge = byScoresOrResult(contest, scores, result, given, choices);
        return draws.isPresent() && (given.draw() != null || scores.isEmpty())
                ? judge.unlessMarked(contest, draws.getAsInt())
                : judge;
    }

    private static Judge byRoles(ContestTable contest, OptionalInt draws, Choices choices) {
        if (draws.isEmpty() && !contest.scoresOfTies().isEmpty()) {
            return byScores(contest, contest.scoresOfTies(), choices);
        }
        Judge roles = new Judge(
                contest.title(contest.sides().get(0)) + " beat "
                        + contest.title(contest.sides().get(1)),
                List.of(),
                row -> contest.sides().stream().map(row::cell).allMatch(ResultCodes::isUnplayed)
                        ? Games.UNPLAYED
                        : Games.FIRST_WON);
        return draws.isPresent() ? roles.unlessMarked(contest, draws.getAsInt()) : roles.unlessRemarked(contest);
    }

    private static OptionalInt column(ContestTable contest, String option, @Nullable String name, OptionalInt usual) {
        return name == null
                ? usual
                : OptionalInt.of(contest.columns(option, List.of(name)).get(0));
    }

    private static Judge byScoresOrResult(
            ContestTable contest, List<Integer> scores, OptionalInt result, ContestChoices given, Choices choices) {
        if (!scores.isEmpty()) {
            return byScores(contest, scores, choices);
        }
        if (result.isEmpty()) {
            throw Failure.input("no column says who won between " + contest.titles(contest.sides())
                    + ". Name it with --result, or two of them with --scores or --wins.");
        }
        int column = result.getAsInt();
        ResultCodes codes = new ResultCodes(contest, column);
        if (given.sides().isEmpty() && Doubts.leavesTheSideOpen(contest, column, codes)) {
            throw Failure.input(contest.title(column)
                    + " may speak of the first side or of the home side. Put the one that it speaks of first in --sides, as in --sides "
                    + (contest.sides().get(1) + 1) + "," + (contest.sides().get(0) + 1) + " --result " + (column + 1)
                    + ".");
        }
        if (given.result() == null
                && codes.areOnlyZeroAndOne()
                && contest.name(column).toLowerCase(Locale.ROOT).startsWith("winner")) {
            throw Failure.input(contest.title(column) + " holds only 0 and 1, so 1 may be a win for either side. Give"
                    + " --result " + (column + 1) + " if it is one for "
                    + contest.title(contest.sides().get(0))
                    + ", and --reverse too if it is not.");
        }
        return new Judge(contest.title(column) + " says who won", List.of(column), row -> {
            Games games = codes.read(row);
            if (games == null) {
                throw row.fault("the result " + Words.quoted(row.cell(column)) + " in " + contest.title(column)
                        + " cannot be read. Write the winner's name as the row has it, 'draw', or a score such as 1-0. For a game that was"
                        + " not played, leave it empty.");
            }
            return games;
        });
    }

    private static Judge byScores(ContestTable contest, List<Integer> scores, Choices choices) {
        Weights numbers = numbers(contest, scores, choices);
        return new Judge(
                "the higher of " + contest.titles(scores) + " won",
                scores,
                row -> isUnplayed(row, scores)
                        ? Games.UNPLAYED
                        : Games.ofScores(
                                number(row, scores.get(0), contest, numbers),
                                number(row, scores.get(1), contest, numbers)),
                row -> scores.stream()
                        .map(column -> number(row, column, contest, numbers))
                        .toList());
    }

    private static Judge byWins(ContestTable contest, List<Integer> wins, OptionalInt draws, Choices choices) {
        List<Integer> columns =
                Stream.concat(wins.stream(), draws.stream().boxed()).toList();
        Weights numbers = numbers(contest, columns, choices);
        String rule = contest.titles(wins) + " count each side's wins"
                + (draws.isPresent() ? ", and " + contest.title(draws.getAsInt()) + " the draws" : "");
        return new Judge(rule, columns, row -> {
            double[] counts = new double[3];
            for (int index = 0; index < columns.size() && !isUnplayed(row, columns); index++) {
                int column = columns.get(index);
                String cell = row.cell(column).toLowerCase(Locale.ROOT);
                boolean none = NO.contains(cell) || (index == 2 && cell.isEmpty());
                counts[index] = none ? 0 : YES.contains(cell) ? 1 : number(row, column, contest, numbers);
                if (counts[index] < 0) {
                    throw row.fault(contest.title(column) + " counts games, and cannot be " + Words.quoted(cell) + ".");
                }
            }
            return new Games(counts[0], counts[1], counts[2]);
        });
    }

    /** Reads a column of true and false, in which an empty cell is false. */
    static boolean isMarked(Row row, int column, ContestTable contest) {
        String cell = row.cell(column).toLowerCase(Locale.ROOT);
        if (!YES.contains(cell) && !NO.contains(cell) && !cell.isEmpty()) {
            throw row.fault(
                    Words.quoted(row.cell(column)) + " in " + contest.title(column) + " is neither true nor false.");
        }
        return YES.contains(cell);
    }

    static boolean marksDraw(String cell) {
        return YES.contains(cell.toLowerCase(Locale.ROOT)) || ResultCodes.saysDraw(cell);
    }

    /** With a column that is true on a draw. */
    private Judge unlessMarked(ContestTable contest, int column) {
        return new Judge(rule + ", unless " + contest.title(column) + " marks a draw", with(column), row -> {
            String cell = row.cell(column).toLowerCase(Locale.ROOT);
            if (marksDraw(cell)) {
                return Games.DRAWN;
            }
            if (!NO.contains(cell) && !ResultCodes.isUnplayed(cell)) {
                throw row.fault(Words.quoted(row.cell(column)) + " in " + contest.title(column) + " is neither true nor"
                        + " false. If that column does not mark draws, rename it.");
            }
            return reader.apply(row);
        });
    }

    /** With a column of results, if there is one and it ever says "draw". */
    private Judge unlessRemarked(ContestTable contest) {
        int column = contest.usual().remark().orElse(-1);
        if (column < 0
                || !contest.table().anyFrom(contest.firstLine(), row -> ResultCodes.isAnyDraw(row.cell(column)))) {
            return this;
        }
        return new Judge(
                rule + ", unless " + contest.title(column) + " says it was a draw",
                with(column),
                row -> ResultCodes.isAnyDraw(row.cell(column)) ? Games.DRAWN : reader.apply(row));
    }

    private List<Integer> with(int column) {
        return Stream.concat(columns.stream(), Stream.of(column)).toList();
    }

    private static boolean isUnplayed(Row row, List<Integer> columns) {
        return columns.stream().map(row::cell).allMatch(ResultCodes::isUnplayed);
    }

    private static Weights numbers(ContestTable contest, List<Integer> columns, Choices choices) {
        return new Weights(
                contest.table(),
                contest.firstLine(),
                row -> columns.stream().map(row::cell).toList(),
                choices);
    }

    private static double number(Row row, int column, ContestTable contest, Weights numbers) {
        String cell = row.cell(column);
        Number number = numbers.number(cell.endsWith("\u00BD") ? "0" + cell.substring(0, cell.length() - 1) : cell);
        if (number == null) {
            throw row.fault(contest.title(column) + (cell.isEmpty() ? " is empty" : " holds " + Words.quoted(cell))
                    + ", and not a number. For a game that was not played, leave both sides' cells empty.");
        }
        return number.doubleValue() + (cell.endsWith("\u00BD") ? 0.5 : 0);
    }
}
