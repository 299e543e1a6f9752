package org.directedhierarchy.cli.file.internal.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.terminal.Failure;

/** Chess games in Portable Game Notation. A game's tags are its fields, and of its moves only the closing result is read. */
final class Pgn {
    /** It ends at the bracket, since not every program escapes a quotation mark. */
    private static final String TAG = "\\[\\s*(?<name>\\w+)\\s*\"(?<value>.*?)(?<!(?<!\\\\)\\\\)\"\\s*]";

    private static final Pattern OPENING = Pattern.compile("\\s*" + TAG + "\\s*(\\[.*|;.*)?");
    private static final Pattern TOKEN = Pattern.compile(
            TAG
                    + "|^%.*|;.*|\\{[^}]*+}?|(?<![^\\s)}\\]])(?<result>1-0|0-1|1/2-1/2|\\*)(?![^\\s{;\\[])|^\\s*\\[(?!\\s*\\w+\\s*\".*\"\\s*])");

    private final Map<String, String> tags = new LinkedHashMap<>();
    private int firstLine;
    private boolean ended;

    private Pgn() {}

    static boolean fits(Text text) {
        try (Lines lines = text.lines()) {
            return lines.rest().limit(Table.MOST_TITLES).anyMatch(OPENING.asMatchPredicate());
        }
    }

    static boolean any(Lines lines, BiPredicate<Integer, Map<String, String>> test) {
        Pgn game = new Pgn();
        for (String line = lines.next(); line != null; line = lines.next()) {
            Matcher token = TOKEN.matcher(line);
            while (token.find()) {
                if (token.group("name") != null) {
                    if (game.ended || game.tags.containsKey(token.group("name"))) {
                        if (test.test(game.firstLine, game.tags)) {
                            return true;
                        }
                        game = new Pgn();
                    }
                    game.add(token.group("name"), token.group("value"), lines);
                } else if (token.group("result") != null && !game.tags.isEmpty()) {
                    game.end(token.group("result"), lines);
                } else if (token.group().strip().equals("[")) {
                    throw lines.fault("this tag is broken. Write it as [Name \"value\"].");
                } else if (token.group().startsWith("{") && !token.group().endsWith("}")) {
                    token.reset(afterComment(lines));
                }
            }
        }
        return test.test(game.firstLine, game.tags);
    }

    /** Question marks stand for what is not known, as in 2024.??.??. */
    private void add(String name, String value, Lines lines) {
        firstLine = tags.isEmpty() ? lines.number() : firstLine;
        tags.put(name, value.equals("?") || value.endsWith(".??") ? "" : value.replaceAll("\\\\([\"\\\\])", "$1"));
    }

    private void end(String result, Lines lines) {
        String tagged = tags.getOrDefault("Result", "");
        if (tagged.isEmpty() || tagged.equals("*")) {
            tags.put("Result", result);
        } else if (tagged.matches("1-0|0-1|1/2-1/2") && !result.equals("*") && !result.equals(tagged)) {
            throw lines.fault("the moves end in " + result + ", but the tag Result says " + tagged + ". Correct one.");
        }
        ended = true;
    }

    private static String afterComment(Lines lines) {
        int opened = lines.number();
        for (String line = lines.next(); line != null && !line.startsWith("[Event \""); line = lines.next()) {
            if (line.contains("}")) {
                return line.substring(line.indexOf('}'));
            }
        }
        throw Failure.atLine(opened, "a comment is not closed before the game ends. Close it with }.");
    }
}
