package org.directedhierarchy.cli.file.internal.contest;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;

/**
 * Finds the columns of a table of games by their usual names. Those of the two sides differ by a mark, as do
 * {@code home_team} and {@code away_team}, {@code FTHG} and {@code FTAG}, or {@code win1} and {@code win2}.
 */
final class UsualColumns {
    private static final List<String> SIDE_MARKS = List.of(
            "home away",
            "home visitor",
            "home visiting",
            "home guest",
            "home road",
            "white black",
            "left right",
            "red blue",
            "first second",
            "a b",
            "1 2",
            "h a",
            "r b",
            "x y",
            "team opponent",
            "team opp",
            "player opponent");
    private static final List<String> ROLE_MARKS = List.of("winner loser", "winning losing", "w l");

    private static final String WHO =
            "(teams?|players?|model|side|club|fighter|competitor|contestant|candidate|item|option|system|p|t)?";

    /** What is left of a name without its mark, the most telling first. */
    private static final List<Pattern> NAMES = Stream.of(
                    WHO + "((user)?name|neutral|(or)?(tie|draw))?", WHO + "(api|user)?id")
            .map(Pattern::compile)
            .toList();

    private static final List<Pattern> SCORES =
            List.of(Pattern.compile(WHO + "(ft|final|fulltime)?(scores?|goals?|g|points|pts|runs)(ft)?"));
    private static final List<Pattern> WINS = List.of(Pattern.compile(WHO + "(wins?|won|winner)" + WHO));

    /** Some tables put one name after each side, which pandas then numbers. */
    private static final Pattern SCORE_TWICE = Pattern.compile("(score|pts|points|goals)1?");

    private static final List<String> RESULTS = List.of(
            "winner",
            "winnername",
            "winningteam",
            "result",
            "ftr",
            "fulltimeresult",
            "res",
            "outcome",
            "ft",
            "score",
            "finalscore",
            "margin");
    private static final List<String> DRAWS =
            List.of("draw", "draws", "drawn", "isdraw", "tie", "ties", "tied", "istie", "winnertie");

    private final List<String> keys;

    UsualColumns(Row header) {
        keys = header.cells().stream().map(UsualColumns::key).toList();
    }

    /** A text's letters and digits, in lower case. */
    static String key(String text) {
        StringBuilder key = new StringBuilder();
        text.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** A name's words, in lower case and with one word for each side. */
    static List<String> words(String name) {
        return ColumnNames.words(name.replaceAll("(?i)home|away|white|black", " $0 ")).stream()
                .map(word -> word.replaceFirst("^(h|(ft)?h[gs])$", "home")
                        .replaceFirst("^(visit.*|guests?|road|(ft)?a[gs])$", "away")
                        .replaceFirst("^opp.*", "opponent"))
                .toList();
    }

    /** In the order in which a result such as 1-0 takes them: as they stand, but White or the table's own team first. */
    List<Integer> sides() {
        List<Integer> sides = keys.contains("third") ? List.of() : pair(SIDE_MARKS, NAMES);
        boolean ordered = !sides.isEmpty()
                && (keys.get(sides.get(0)).contains("white")
                        || keys.get(sides.get(1)).startsWith("opp"));
        return ordered ? sides : sides.stream().sorted().toList();
    }

    List<Integer> winnerAndLoser() {
        return pair(ROLE_MARKS, NAMES);
    }

    List<Integer> scores(List<Integer> sides) {
        List<Integer> marked =
                sides.equals(winnerAndLoser()) ? pair(ROLE_MARKS, SCORES) : inOrderOf(sides, pair(SIDE_MARKS, SCORES));
        if (!marked.isEmpty()) {
            return marked;
        }
        if (keys.containsAll(List.of("gf", "ga")) && keys.get(sides.get(1)).startsWith("opp")) {
            return List.of(keys.indexOf("gf"), keys.indexOf("ga"));
        }
        List<Integer> twice = IntStream.range(0, keys.size())
                .filter(column -> SCORE_TWICE.matcher(keys.get(column)).matches())
                .boxed()
                .toList();
        return twice.size() != 2 ? List.of() : sides.get(0) < sides.get(1) ? twice : swapped(twice);
    }

    List<Integer> wins(List<Integer> sides) {
        return inOrderOf(sides, pair(SIDE_MARKS, WINS));
    }

    OptionalInt result() {
        return first(RESULTS);
    }

    /** The same beside a winner and a loser, where it can only say that a game was drawn. */
    OptionalInt remark() {
        return first(List.of("result", "outcome"));
    }

    OptionalInt draws() {
        return first(DRAWS).stream()
                .filter(column -> !winnerAndLoser().contains(column))
                .findFirst();
    }

    private OptionalInt first(List<String> names) {
        return names.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0)
                .findFirst();
    }

    /** Gives each side its own column of a marked pair, or nothing if the sides have no marks to tell by. */
    private List<Integer> inOrderOf(List<Integer> sides, List<Integer> pair) {
        if (pair.isEmpty()) {
            return pair;
        }
        for (String marks : SIDE_MARKS) {
            if (differBy(keys.get(sides.get(0)), keys.get(sides.get(1)), marks)) {
                return pair;
            }
            if (differBy(keys.get(sides.get(1)), keys.get(sides.get(0)), marks)) {
                return swapped(pair);
            }
        }
        return List.of();
    }

    private List<Integer> pair(List<String> allMarks, List<Pattern> stems) {
        for (Pattern usual : stems) {
            for (String marks : allMarks) {
                String[] both = marks.split(" ", -1);
                for (int first = 0; first < keys.size(); first++) {
                    String key = keys.get(first);
                    for (int at = key.indexOf(both[0]); at >= 0; at = key.indexOf(both[0], at + 1)) {
                        String before = key.substring(0, at);
                        String after = key.substring(at + both[0].length());
                        int second =
                                usual.matcher(before + after).matches() ? keys.indexOf(before + both[1] + after) : -1;
                        if (second >= 0) {
                            return List.of(first, second);
                        }
                    }
                }
            }
        }
        return List.of();
    }

    private static boolean differBy(String first, String second, String marks) {
        String[] both = marks.split(" ", -1);
        return IntStream.range(0, first.length())
                .anyMatch(at -> first.startsWith(both[0], at)
                        && second.equals(first.substring(0, at) + both[1] + first.substring(at + both[0].length())));
    }

    private static List<Integer> swapped(List<Integer> pair) {
        return List.of(pair.get(1), pair.get(0));
    }
}
