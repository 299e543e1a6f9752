package org.directedhierarchy.cli.file.internal.contest;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Tally;
import org.directedhierarchy.cli.file.internal.rows.WrittenDate;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.jspecify.annotations.Nullable;

/** What the columns that were left unused say against a reading of games. A guess stands only if they say nothing. */
final class Doubts {
    static final String ONLY_TWO_SIDES =
            "We rank games between two sides, and not teams of changing players, or races.";

    private static final Pattern NOT_OVER = Pattern.compile(
            "(status)?(scheduled|postponed|cancell?ed|notstarted|notplayed|unplayed|upcoming|fixture|pending|preview|pregame|future|timed|ns|pst|ppd|tbd|live|inprogress|inplay|started)");

    private final ContestTable contest;
    private final List<Integer> unused;
    private final List<Integer> statuses;
    private final List<Integer> flags;
    private final List<Integer> dates;
    private final List<Integer> scores;
    private final @Nullable ResultCodes results;
    private final Set<String> firsts = new LinkedHashSet<>();
    private final Set<String> seconds = new LinkedHashSet<>();
    private final LocalDate today = LocalDate.now(ZoneId.systemDefault());
    private final Tally ahead = new Tally("Counted as draws, though their dates are yet to come", "row");
    private final Tally level =
            new Tally("Counted as wins, though the scores are level (for draws, use --sides and --scores)", "row");

    Doubts(ContestTable contest, Judge judge, ContestChoices given) {
        this.contest = contest;
        unused = IntStream.range(0, contest.size())
                .filter(column ->
                        !contest.sides().contains(column) && !judge.columns().contains(column))
                .boxed()
                .toList();
        statuses = unusedNamed(".*(status|state|notes?|remarks?|comments?|termination).*");
        flags = unusedNamed("(is|game|match|status)?(played|finished|completed?)");
        dates = unusedNamed(".*(date|day|time|kickoff).*");
        scores = contest.winnerFirst() ? contest.usual().scores(contest.sides()) : List.of();
        int result = contest.usual().result().orElse(-1);
        ResultCodes codes = !contest.winnerFirst() && !given.namesTheOutcome() && unused.contains(result)
                ? new ResultCodes(contest, result)
                : null;
        results = codes == null || leavesTheSideOpen(contest, result, codes) ? null : codes;
    }

    /** Where the visitors stand first, a result such as 1 or W is as often the hosts'. */
    static boolean leavesTheSideOpen(ContestTable contest, int column, ResultCodes codes) {
        return contest.says(1, "home") && contest.leaning(column) == 0 && codes.areOfOneSide();
    }

    /** The row's games, once its other cells are heard. */
    Games heard(Row row, Games games) {
        List<String> said =
                statuses.stream().map(row::cell).map(UsualColumns::key).toList();
        if (games.equals(Games.UNPLAYED)) {
            // Lichess names no winner for a draw.
            return said.contains("draw") || said.contains("stalemate") ? Games.DRAWN : games;
        }
        // A fixture stands at 0-0. A game that was postponed and has a winner was played later.
        boolean drawn = games.equals(Games.DRAWN);
        if (drawn
                && (said.stream().anyMatch(NOT_OVER.asMatchPredicate())
                        || flags.stream().map(row::cell).anyMatch(cell -> cell.matches("(?i)false|no?|0")))) {
            return Games.UNPLAYED;
        }
        // In some games the lower score wins. A shoot-out leaves a draw.
        if (results != null
                && games.firstWins() != games.secondWins()
                && games.swapped().equals(results.read(row))) {
            throw row.fault(contest.title(contest.usual().result().orElseThrow())
                    + " gives the game to the side with the lower score. Say which counts, with --result or --scores.");
        }
        if (drawn && dates.stream().anyMatch(column -> WrittenDate.isAfter(row.cell(column), today))) {
            ahead.add(row.line());
        }
        if (!drawn && areLevel(row, scores)) {
            level.add(row.line());
        }
        firsts.add(row.cell(contest.sides().get(0)));
        seconds.add(row.cell(contest.sides().get(1)));
        return games;
    }

    static boolean areLevel(Row row, List<Integer> scores) {
        return !scores.isEmpty()
                && DecimalMark.isNumber(row.cell(scores.get(0)))
                && row.cell(scores.get(0)).equals(row.cell(scores.get(1)));
    }

    /** Ends the reading. Throws a {@link Failure} if the sides were guessed, and more than two take part. */
    List<String> notes(boolean guessed) {
        List<String> notes = new ArrayList<>(Tally.notes(ahead, level));
        List<Row> rows = contest.table().sample().stream()
                .filter(row -> row.line() >= contest.firstLine())
                .toList();
        for (int column : unused) {
            if (holdsMorePlayers(column, rows)) {
                String finding = contest.title(column) + " holds players too, beside " + contest.titles(contest.sides())
                        + ". " + ONLY_TWO_SIDES;
                if (guessed) {
                    throw Failure.input(finding + " If it takes no part in the games, name the two columns with "
                            + (contest.winnerFirst() ? "--target and --source." : "--sides."));
                }
                notes.add(finding);
                break;
            }
        }
        if (contest.says(1, "opponent")) {
            notes.add("A game that is listed once for each side counts twice. --where can keep one of the two.");
            List<String> teams =
                    firsts.stream().filter(name -> !seconds.contains(name)).toList();
            List<String> opponents =
                    seconds.stream().filter(name -> !firsts.contains(name)).toList();
            if (!teams.isEmpty() && !opponents.isEmpty() && teams.size() < firsts.size()) {
                notes.add("Never an opponent: " + Words.quoted(teams) + ". Only an opponent: " + Words.quoted(opponents)
                        + ". If these are two spellings of one name, spell them alike.");
            }
        }
        return notes;
    }

    /** A column such as Player3 or partner, or one that is named after a side and mostly holds others who play. */
    private boolean holdsMorePlayers(int column, List<Row> rows) {
        List<String> words = stem(column);
        List<List<String>> sides = contest.sides().stream().map(this::stem).toList();
        boolean isTwin = (!words.isEmpty() && sides.contains(words))
                || String.join(" ", words).matches(".*(partner|mate)( name| id)?");
        boolean isKin = !Collections.disjoint(
                        words,
                        Stream.of(sides.get(0), sides.get(1), List.of("player", "third"))
                                .flatMap(List::stream)
                                .toList())
                && words.stream()
                        .noneMatch(
                                word -> word.matches("ref.*|umpire|duty|judge|next|prev.*|last|bye|of|country|city"));
        List<Row> filled = rows.stream()
                .filter(row -> !ResultCodes.isUnplayed(row.cell(column)))
                .toList();
        long others = filled.stream()
                .filter(row -> contest.sides().stream().map(row::cell).noneMatch(row.cell(column)::equals))
                .map(row -> row.cell(column))
                .filter(name -> (firsts.contains(name) || seconds.contains(name))
                        ? (isTwin || (isKin && !DecimalMark.isNumber(name)))
                        : (isTwin && !DecimalMark.isNumber(name)))
                .count();
        return 2 * others > filled.size();
    }

    private List<String> stem(int column) {
        return UsualColumns.words(contest.name(column)).stream()
                .filter(word -> !word.matches("\\d+|[a-d]"))
                .toList();
    }

    private List<Integer> unusedNamed(String pattern) {
        return unused.stream()
                .filter(column -> UsualColumns.key(contest.name(column)).matches(pattern))
                .toList();
    }
}
