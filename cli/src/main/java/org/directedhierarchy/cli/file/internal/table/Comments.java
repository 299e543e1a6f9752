package org.directedhierarchy.cli.file.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.NameChecks;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.message.Amounts;

/** The lines of a text that are not rows: comments, and a first line such as Excel's {@code sep=;}. */
public final class Comments {
    /** What comments say of a file, they say early. */
    private static final int MOST_KEPT = 10_000;

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile(NameChecks.SPREADSHEET_ERROR);
    private static final Pattern DECLARATION = Pattern.compile("\"?sep=(.)\"?[,;\\t]*", Pattern.CASE_INSENSITIVE);

    private final boolean allowed;
    private final NavigableMap<Integer, String> kept = new TreeMap<>();
    private final Optional<Delimiter> declared;
    private int count;

    Comments(Text text, boolean allowed) {
        this.allowed = allowed;
        try (Lines lines = text.lines()) {
            String line = lines.next();
            Matcher declaration = DECLARATION.matcher(line == null ? "" : line);
            declared = declaration.matches() ? Delimiter.of(declaration.group(1)) : Optional.empty();
            for (; line != null && lines.number() <= text.lastMarkedLine(); line = lines.next()) {
                if (allowed && isMarked(line) && count++ < MOST_KEPT) {
                    kept.put(lines.number(), line.strip());
                }
            }
        }
    }

    /** Whether it starts as a comment does. A row that starts with a failed formula is a broken edge instead. */
    public static boolean isMarked(String line) {
        int start = 0;
        while (start < line.length() && line.charAt(start) == ' ') {
            start++;
        }
        return (line.startsWith("#", start) || line.startsWith("%", start))
                && !SPREADSHEET_ERROR.matcher(line).region(start, line.length()).lookingAt();
    }

    /** The comments by line, each with its marker. */
    public NavigableMap<Integer, String> lines() {
        return Collections.unmodifiableNavigableMap(kept);
    }

    /** The words of the last comment above a line, which in many data sets name the columns. */
    public Optional<Row> above(int line, Delimiter delimiter) {
        Map.Entry<Integer, String> comment = kept.lowerEntry(line);
        return comment == null
                ? Optional.empty()
                : Optional.of(
                        cut(comment.getKey(), comment.getValue().substring(1).strip(), delimiter));
    }

    /** A comment as a row, which has no cells if its quotes make no sense. */
    public static Row cut(int line, String comment, Delimiter delimiter) {
        try {
            return new Cutter(delimiter, () -> null).cut(line, comment);
        } catch (Failure brokenQuotes) {
            return new Row(line, List.of(), false);
        }
    }

    public List<String> notes() {
        return count == 0
                ? List.of()
                : List.of("Skipped " + Amounts.count(count, "comment line") + ", from line " + kept.firstKey() + ".");
    }

    Optional<Delimiter> declared() {
        return declared;
    }

    boolean hides(int number, String line) {
        return (allowed && isMarked(line)) || (number == 1 && declared.isPresent());
    }
}
