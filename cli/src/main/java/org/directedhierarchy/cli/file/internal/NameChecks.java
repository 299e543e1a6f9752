package org.directedhierarchy.cli.file.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.terminal.Words;

/** Notes on names that were taken as written, but may not have been meant so. */
public final class NameChecks {
    /** A cell whose formula failed. */
    public static final String SPREADSHEET_ERROR = "#(N/A|NAME\\?|(DIV/0|REF|VALUE|NUM|NULL)!)";

    private static final Pattern PLACEHOLDER =
            Pattern.compile("n/?a|nan|null|none|-|\\?|" + SPREADSHEET_ERROR, Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_PLACEHOLDER = "#VALUE!".length();
    private static final Pattern SLIGHT = Pattern.compile("^0+(?=\\d)|(?<=\\d)\\.0++$|\\.$|(?<! ) ++# .*|(?<= ) +");

    private NameChecks() {}

    public static List<String> notes(List<String> names, boolean charsetAssumed) {
        List<String> notes = new ArrayList<>();
        lookAlikes(names, notes);
        oddOneOut(names, notes);
        if (charsetAssumed) {
            names.stream()
                    .filter(name -> name.chars().anyMatch(character -> character > 127))
                    .findFirst()
                    .ifPresent(name -> notes.add(
                            "The file is not UTF-8. If " + Words.quoted(name) + " is misspelt, use --encoding."));
        }
        return notes;
    }

    /** Only names that folding changes are kept, since in a large file there are seldom any. */
    private static void lookAlikes(List<String> names, List<String> notes) {
        Map<String, Integer> changed = new HashMap<>();
        BitSet unchanged = new BitSet();
        for (int node = 0; node < names.size(); node++) {
            String folded = folded(names.get(node));
            unchanged.set(node, folded.equals(names.get(node)));
            Integer other = unchanged.get(node) ? null : changed.put(folded, node);
            if (other != null) {
                notes.add(twoNodes(names, node, other));
                return;
            }
        }
        for (int node = unchanged.nextSetBit(0); node >= 0; node = unchanged.nextSetBit(node + 1)) {
            Integer other = changed.get(names.get(node));
            if (other != null) {
                notes.add(twoNodes(names, node, other));
                return;
            }
        }
    }

    private static String twoNodes(List<String> names, int one, int other) {
        return Words.quoted(names.get(Math.min(one, other))) + " and " + Words.quoted(names.get(Math.max(one, other)))
                + " are two nodes. If they are one, spell them alike, and look for more such pairs.";
    }

    private static String folded(String name) {
        String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        boolean plain = !lower.startsWith("0") && lower.indexOf('.') < 0 && lower.indexOf(' ') < 0;
        return plain ? lower : SLIGHT.matcher(lower).replaceAll("");
    }

    private static void oddOneOut(List<String> names, List<String> notes) {
        String firstText = null;
        int texts = 0;
        for (String name : names) {
            if (DecimalMark.isNumber(name)) {
                continue;
            }
            if (name.length() <= LONGEST_PLACEHOLDER
                    && PLACEHOLDER.matcher(name).matches()) {
                notes.add(Words.quoted(name) + " is a node. If it stands for a missing value, remove its rows.");
                return;
            }
            firstText = firstText == null ? name : firstText;
            texts++;
        }
        if (firstText != null && texts <= names.size() / 10) {
            notes.add(Words.quoted(firstText) + " is a node, though nearly all the others are numbers.");
        }
    }
}
