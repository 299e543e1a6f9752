package org.directedhierarchy.cli.file;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Words;

/** Notes on names that were taken as written, but may not have been meant so. */
final class NameChecks {
    private static final Pattern PLACEHOLDER =
            Pattern.compile("n/?a|nan|null|none|-|\\?|" + Comments.SPREADSHEET_ERROR, Pattern.CASE_INSENSITIVE);
    private static final Pattern SLIGHT = Pattern.compile("^0+(?=\\d)|(?<=\\d)\\.0+$|\\.$| +# .*|(?<= ) +");

    private NameChecks() {}

    static List<String> notes(List<String> names, Text text) {
        return Stream.of(
                        lookAlikes(names),
                        placeholders(names).or(() -> textAmongNumbers(names)),
                        assumedEncoding(names, text))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> lookAlikes(List<String> names) {
        Map<String, String> byFolded = new HashMap<>();
        for (String name : names) {
            String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String other = byFolded.put(SLIGHT.matcher(folded).replaceAll(""), name);
            if (other != null) {
                return Optional.of(Words.quoted(other) + " and " + Words.quoted(name) + " are two nodes. If they are"
                        + " one, spell them alike, and look for more such pairs.");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> placeholders(List<String> names) {
        return names.stream()
                .filter(name -> PLACEHOLDER.matcher(name).matches())
                .findFirst()
                .map(name -> Words.quoted(name) + " is a node. If it stands for a missing value, remove its rows.");
    }

    private static Optional<String> textAmongNumbers(List<String> names) {
        List<String> texts =
                names.stream().filter(name -> !DecimalMark.isNumber(name)).toList();
        return texts.stream()
                .filter(any -> texts.size() <= names.size() / 10)
                .findFirst()
                .map(name -> Words.quoted(name) + " is a node, though nearly all the others are numbers.");
    }

    private static Optional<String> assumedEncoding(List<String> names, Text text) {
        return names.stream()
                .filter(name -> text.charsetAssumed() && name.chars().anyMatch(character -> character > 127))
                .findFirst()
                .map(name -> "The file is not UTF-8. If " + Words.quoted(name) + " is misspelt, use --encoding.");
    }
}
