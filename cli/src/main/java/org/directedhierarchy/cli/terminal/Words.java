package org.directedhierarchy.cli.terminal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names and numbers as they appear in messages. */
public final class Words {
    private static final int LONGEST_NAME = 60;
    private static final int LINE_WIDTH = 100;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private Words() {}

    /** Rounded, with a point, and never a negative zero. */
    public static String decimal(double number, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", number).replaceFirst("^-(?=[0.]*$)", "");
    }

    /** A user's text on one short line. */
    public static String name(String text) {
        String plain = plain(text);
        return plain.codePointCount(0, plain.length()) <= LONGEST_NAME
                ? plain
                : plain.substring(0, plain.offsetByCodePoints(0, LONGEST_NAME)) + "...";
    }

    public static String quoted(String text) {
        return "'" + name(text) + "'";
    }

    /** The first few names, quoted. */
    public static String quoted(List<String> names) {
        int most = 8;
        return names.stream()
                .limit(most)
                .map(Words::quoted)
                .collect(Collectors.joining(", ", "", names.size() > most ? " and others" : ""));
    }

    /** The text without the characters that would steer a terminal. */
    public static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** A paragraph broken into lines. The first starts with the prefix, and the others line up under its text. */
    public static String wrapped(String prefix, String text) {
        StringBuilder lines = new StringBuilder(prefix);
        int used = prefix.length();
        for (String word : plain(text).split(" +", -1)) {
            if (used > prefix.length()) {
                boolean fits = used + 1 + word.length() <= LINE_WIDTH;
                lines.append(fits ? " " : "\n" + " ".repeat(prefix.length()));
                used = fits ? used + 1 : prefix.length();
            }
            lines.append(word);
            used += word.length();
        }
        return lines.toString();
    }
}
