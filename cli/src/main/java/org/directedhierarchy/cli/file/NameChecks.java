package org.directedhierarchy.cli.file;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Words;

/** Notes on names that were taken as written, but may not have been meant so. */
final class NameChecks {
    private static final Set<String> PLACEHOLDERS = Set.of("na", "n/a", "#n/a", "nan", "null", "none", "-", "?");
    private static final Pattern SLIGHT = Pattern.compile("^0+(?=\\d)|(?<=\\d)\\.0+$| +# .*|(?<= ) +");

    private NameChecks() {}

    static List<String> notes(List<String> names, Text text) {
        return Stream.of(lookAlikes(names), placeholders(names), assumedEncoding(names, text))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> lookAlikes(List<String> names) {
        Map<String, String> byFolded = new HashMap<>();
        for (String name : names) {
            String other =
                    byFolded.put(SLIGHT.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""), name);
            if (other != null) {
                return Optional.of(Words.quoted(other) + " and " + Words.quoted(name) + " are two nodes. If they are"
                        + " one, spell them alike, and look for more such pairs.");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> placeholders(List<String> names) {
        return names.stream()
                .filter(name -> PLACEHOLDERS.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .map(name -> Words.quoted(name) + " is a node. If it stands for a missing value, remove its rows.");
    }

    private static Optional<String> assumedEncoding(List<String> names, Text text) {
        return names.stream()
                .filter(name -> text.charsetAssumed() && name.chars().anyMatch(character -> character > 127))
                .findFirst()
                .map(name -> "The file is not UTF-8. If " + Words.quoted(name) + " is misspelt, use --encoding.");
    }
}
