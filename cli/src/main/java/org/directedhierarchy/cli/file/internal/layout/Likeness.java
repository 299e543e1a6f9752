package org.directedhierarchy.cli.file.internal.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How alike two names are. Only {@link #key} and {@link #shareACode} are grounds to take them as one. */
final class Likeness {
    /** Shorter names, such as a for a plant and A for an animal, may differ in case on purpose. */
    static final int SHORTEST_RECASED = 3;

    private static final int SHORTEST_WORD = 3;
    private static final int SHORTEST_WITH_A_SLIP = 5;
    private static final Pattern CODE = Pattern.compile("([\\p{L}\\p{N}._-]*\\d[\\p{L}\\p{N}._-]*)(:| - )");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Likeness() {}

    /** The name as R would make it a column's, in lower case and without runs of dots. A name and its mangled form have one key. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (char character : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(character) || Character.isSurrogate(character)) {
                key.append(character);
            } else if (key.isEmpty() || key.charAt(key.length() - 1) != '.') {
                key.append('.');
            }
        }
        boolean prefixed = name.length() > 1 && name.charAt(0) == 'X' && !Character.isLetter(name.charAt(1));
        return key.substring(prefixed ? 1 : 0);
    }

    static Set<String> keys(List<String> names) {
        Set<String> keys = names.stream().map(Likeness::key).collect(Collectors.toCollection(HashSet::new));
        keys.remove("");
        return keys;
    }

    /** Whether two names of one key differ only in case, in spacing or by mangling, unlike "CD4+" and "CD4-". */
    static boolean areOne(String one, String other) {
        return one.replaceAll("\\s+", " ").equalsIgnoreCase(other.replaceAll("\\s+", " "))
                || isMangled(one, other)
                || isMangled(other, one);
    }

    /** As in "24: Basic metals" and "24: Manufacture of basic metals". */
    static boolean shareACode(String one, String other) {
        Matcher code = CODE.matcher(one);
        return code.lookingAt() && other.startsWith(code.group());
    }

    /** Whether one could be a rewording, a short form or a misspelling of the other. */
    static boolean couldBeOne(String one, String other) {
        Set<String> words = BETWEEN_WORDS
                .splitAsStream(one.toLowerCase(Locale.ROOT))
                .filter(word -> word.length() >= SHORTEST_WORD)
                .collect(Collectors.toSet());
        return BETWEEN_WORDS.splitAsStream(other.toLowerCase(Locale.ROOT)).anyMatch(words::contains)
                || abbreviates(letters(one), letters(other))
                || abbreviates(letters(other), letters(one))
                || differByASlip(letters(one), letters(other));
    }

    /** The letters and digits, in lower case. */
    static String letters(String name) {
        return key(name).replace(".", "");
    }

    /** Whether the {@link #letters} of two names are the same but for one or two in one place. */
    static boolean differByASlip(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int start = 0;
        while (start < shorter && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        int differing = Math.max(one.length(), other.length()) - start - end;
        return differing == 0 || (differing <= 2 && start + end >= SHORTEST_WITH_A_SLIP);
    }

    /** R turns each odd character into one dot, and may put an X in front. */
    private static boolean isMangled(String name, String original) {
        return (name.length() == original.length() || (name.startsWith("X") && name.length() == original.length() + 1))
                && name.codePoints()
                        .allMatch(point -> Character.isLetterOrDigit(point) || point == '.' || point == '_');
    }

    private static boolean abbreviates(String brief, String full) {
        int at = 0;
        for (int index = 0; index < brief.length() && at >= 0; index++) {
            at = full.indexOf(brief.charAt(index), index == 0 ? 0 : at + 1);
        }
        return !brief.isEmpty() && at >= 0 && full.charAt(0) == brief.charAt(0);
    }
}
