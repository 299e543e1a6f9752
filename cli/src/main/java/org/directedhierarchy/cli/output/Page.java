package org.directedhierarchy.cli.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;

/** A result as a person reads it in a terminal: headings, with indented paragraphs and fields under them. */
public final class Page {
    private static final String INDENT = "  ";
    private static final int LABEL_WIDTH = 17;
    private static final int NAMES_SHOWN = 5;

    private final List<String> lines = new ArrayList<>();

    /** The first few names, and how many more there are. */
    public static String some(List<String> names) {
        return some(names, names.size());
    }

    /** The same, of names that are yet to be put in order. */
    public static String some(List<String> names, Comparator<String> order) {
        return some(Few.first(NAMES_SHOWN, names, order), names.size());
    }

    private static String some(List<String> names, int count) {
        int more = count - NAMES_SHOWN;
        return names.stream()
                .limit(NAMES_SHOWN)
                .map(Words::name)
                .collect(Collectors.joining(", ", "", more > 0 ? " and " + Amounts.count(more, "other") : ""));
    }

    public void heading(String text) {
        if (!lines.isEmpty()) {
            lines.add("");
        }
        lines.add(text);
    }

    public void paragraph(String text) {
        lines.add(Words.wrapped(INDENT, text));
    }

    /** A line that keeps its spaces, such as a row of a table. */
    public void line(String text) {
        lines.add(INDENT + text);
    }

    public void field(String name, String value) {
        lines.add(Words.wrapped(label(name), value));
    }

    /** A field whose value keeps its spaces. Without a name it continues the one above. */
    public void fieldAsIs(String name, String value) {
        lines.add(label(name) + value);
    }

    public void warnings(List<String> warnings) {
        if (!warnings.isEmpty()) {
            heading("Warnings");
            warnings.forEach(warning -> lines.add(Words.wrapped(INDENT + "- ", warning)));
        }
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }

    private static String label(String name) {
        String label = name.isEmpty() ? "" : name + ":";
        return INDENT + label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length()));
    }
}
