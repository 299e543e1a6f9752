package org.directedhierarchy.cli.file.internal.contest;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of results. Some codes mean different things in different tables: A is the away side beside H, and the
 * first side beside B; 0 is a draw beside 2, and a loss beside 0.5. So the whole column decides, before any row is read.
 */
final class ResultCodes {
    private static final Set<String> UNPLAYED = Set.of(
            "",
            "-",
            "--",
            "\u2013",
            "\u2014",
            "-:-",
            "*",
            "?",
            "na",
            "n/a",
            "#n/a",
            "nan",
            "null",
            "tbd",
            "tba",
            "v",
            "vs",
            "p-p",
            "postponed",
            "cancelled",
            "canceled",
            "abandoned",
            "scheduled",
            "unplayed",
            "not played",
            "no result");
    private static final Pattern DRAW =
            Pattern.compile("drawn?|tied?|tie \\(.*\\)|both[ _]?(bad|good)|equal|[dtx=\u00BD]|0?[.,]5|1/2");

    private static final String POINTS = "(\\d{0,4}\u00BD|1/2|\\d{1,4}(?:[.,]5)?)";
    private static final Pattern SCORE = Pattern.compile("(?:[wldt],? )?" + POINTS + " ?([-:\u2013\u2014\u2212]) ?"
            + POINTS + "(?: \\(?(?:a\\.?e\\.?t\\.?|\\d?ot|so)\\)?)?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?");
    private static final Pattern CLOCK = Pattern.compile("\\d\\d:[0-5]\\d");

    /** More than this are not codes, and the rest are not kept. */
    private static final int MOST_DISTINCT = 1_000;

    private final int column;
    private final List<Integer> sides;
    private final Set<String> seen = new HashSet<>();
    private final Map<String, Games> codes = new HashMap<>();
    private boolean onlyNames = true;
    private boolean hasDashedScores;
    private final boolean holdsMargins;

    /** What a 1, a W or a lead means: a win for the side that the column is named after, or else for the first. */
    private final Games won;

    ResultCodes(ContestTable contest, int column) {
        this.column = column;
        this.sides = contest.sides();
        contest.forEachRow(this::observe);
        String name = UsualColumns.key(contest.name(column));
        boolean turned = (contest.leaning(column) < 0) != name.matches(".*(los[est]|defeat).*");
        won = turned ? Games.SECOND_WON : Games.FIRST_WON;
        // Without a negative number it may hold codes or, beside another result, the winner's margin.
        holdsMargins = seen.stream().anyMatch(cell -> cell.matches("-[\\d.]+"))
                ? seen.stream().anyMatch(cell -> NUMBER.matcher(cell).matches() && !cell.matches("-?1|0"))
                : name.matches(".*(margin|diff).*") && contest.usual().result().orElse(column) == column;
        addWords("w win won true yes y", "l loss lost lose false no n", turned);
        addNumbers();
        addSides(UsualColumns.key(contest.name(sides.get(0))), UsualColumns.key(contest.name(sides.get(1))));
    }

    static boolean isUnplayed(String cell) {
        return UNPLAYED.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean saysDraw(String cell) {
        return DRAW.matcher(cell.toLowerCase(Locale.ROOT)).matches();
    }

    /** In words or by a level score. */
    static boolean isAnyDraw(String cell) {
        Matcher score = SCORE.matcher(cell);
        return saysDraw(cell) || (score.matches() && points(score.group(1)) == points(score.group(3)));
    }

    /** Whether the codes might as well count the sides from 0. */
    boolean areOnlyZeroAndOne() {
        return !onlyNames && seen.contains("0") && Set.of("0", "1").containsAll(seen);
    }

    /** Whether its codes are those of one side, as 1 and W are, which do not say which. */
    boolean areOfOneSide() {
        return !onlyNames
                && seen.stream().anyMatch(cell -> cell.matches("[-+]?[1-9][\\d.]*|0|[wl]|win|loss|true|false|yes|no"));
    }

    /** Null if the cell is not understood. */
    @Nullable
    Games read(Row row) {
        Games named = named(row);
        if (named != null && onlyNames) {
            return named;
        }
        String cell = normal(row.cell(column));
        // Fixtures often show their kick-off where the score will be.
        if (isUnplayed(cell) || (CLOCK.matcher(cell).matches() && (hasDashedScores || cell.charAt(3) == '0'))) {
            return Games.UNPLAYED;
        }
        if (holdsMargins && NUMBER.matcher(cell).matches()) {
            return ofOwnScores(Double.parseDouble(cell), 0);
        }
        if (saysDraw(cell)) {
            return Games.DRAWN;
        }
        Matcher score = SCORE.matcher(cell);
        if (score.matches()) {
            Games games = ofOwnScores(points(score.group(1)), points(score.group(3)));
            // In "L 3-1" the winner's score is first.
            return games.equals(Games.DRAWN) ? games : codes.getOrDefault(cell.replaceFirst("^([wl]).*", "$1"), games);
        }
        Games coded = codes.get(
                DecimalMark.isNumber(cell) ? cell : UsualColumns.key(cell).replaceFirst("(?<=.)(wins?|won)$", ""));
        return coded != null ? coded : named;
    }

    private Games ofOwnScores(double own, double other) {
        return own > other ? won : own < other ? won.swapped() : Games.DRAWN;
    }

    private void observe(Row row) {
        String cell = normal(row.cell(column));
        if (isUnplayed(cell)) {
            return;
        }
        onlyNames = onlyNames && (named(row) != null || saysDraw(cell));
        if (seen.size() < MOST_DISTINCT && seen.add(cell)) {
            Matcher score = SCORE.matcher(cell);
            hasDashedScores |= score.matches() && !score.group(2).equals(":");
        }
    }

    private @Nullable Games named(Row row) {
        String cell = row.cell(column);
        String first = row.cell(sides.get(0));
        String second = row.cell(sides.get(1));
        if (cell.isEmpty() || !(cell.equalsIgnoreCase(first) || cell.equalsIgnoreCase(second))) {
            return null;
        }
        return cell.equals(second) || !cell.equalsIgnoreCase(first) ? Games.SECOND_WON : Games.FIRST_WON;
    }

    private void addNumbers() {
        codes.put("1", won);
        if (seen.contains("-1") || (seen.contains("2") && !seen.contains("0.5"))) {
            codes.put(seen.contains("-1") ? "-1" : "2", won.swapped());
            codes.put("0", Games.DRAWN);
        } else {
            codes.put("0", won.swapped());
        }
    }

    /** A side goes by its column's name, or by its mark. */
    private void addSides(String first, String second) {
        addWords("first", "second");
        boolean awayFirst = second.contains("home") || first.contains("away");
        addWords("home h", "away visitor", awayFirst);
        if (seen.contains("h") || first.contains("home") || awayFirst) {
            addWords("h", "a", awayFirst);
        } else {
            addWords("a", "b", first.endsWith("b") && second.endsWith("a"));
        }
        for (String marks : List.of("white black", "left right", "red blue")) {
            String[] both = marks.split(" ", -1);
            if (first.contains(both[0]) || second.contains(both[0])) {
                addWords(both[0], both[1], second.contains(both[0]));
            }
        }
        if (!first.isEmpty() && !second.isEmpty()) {
            addWords(first, second);
        }
    }

    private void addWords(String forFirst, String forSecond) {
        addWords(forFirst, forSecond, false);
    }

    private void addWords(String forFirst, String forSecond, boolean swapped) {
        Games games = swapped ? Games.SECOND_WON : Games.FIRST_WON;
        Stream.of(forFirst.split(" ")).forEach(word -> codes.put(word, games));
        Stream.of(forSecond.split(" ")).forEach(word -> codes.put(word, games.swapped()));
    }

    /** One missing value makes pandas write 1 as 1.0. */
    private static String normal(String cell) {
        boolean padded = cell.endsWith(".0") && DecimalMark.isNumber(cell);
        return padded
                ? cell.substring(0, cell.length() - 2)
                : cell.toLowerCase(Locale.ROOT).replace('\u2212', '-');
    }

    private static double points(String text) {
        return Double.parseDouble(
                "0" + text.replace("1/2", ".5").replace("\u00BD", ".5").replace(',', '.'));
    }
}
