package org.directedhierarchy.cli.file.internal.graph;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.terminal.Words;

/** Reads the Trivial Graph Format: ids with their labels, a line with only #, and edges with their labels. */
final class Tgf {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private Tgf() {}

    /** Whether the # parts nodes from edges between them, and is not an empty comment in an edge list. */
    static boolean fits(Text text, Lines lines) {
        if (text.lastMarkedLine() == 0) {
            return false;
        }
        Set<String> ids = new HashSet<>();
        Set<String> labels = new HashSet<>();
        String[] words = next(lines, false);
        for (; words.length > 0 && !words[0].equals("#"); words = next(lines, true)) {
            if (!ids.add(words[0]) || lines.number() > text.lastMarkedLine()) {
                return false;
            }
            labels.add(words.length == 2 && !words[1].equals(words[0]) ? words[1] : "");
        }
        boolean named = text.source().name().toLowerCase(Locale.ROOT).contains(".tgf");
        words = next(lines, false);
        return words.length > 1
                && (named || (ids.contains(words[0]) && ids.contains(words[1]) && Collections.disjoint(ids, labels)));
    }

    static Reading read(Lines lines, Choices choices) {
        AttributedEdges edges = new AttributedEdges(choices, false);
        String label = "weight".equalsIgnoreCase(choices.weight()) ? "weight" : "label";
        Set<String> ids = new HashSet<>();
        for (String[] words = next(lines, false);
                words.length > 0 && !words[0].equals("#");
                words = next(lines, true)) {
            ids.add(words[0]);
            edges.label(words[0], String.join(" ", Arrays.asList(words).subList(1, words.length)));
        }
        for (String[] words = next(lines, false); words.length > 0; words = next(lines, false)) {
            if (words.length > 1 && !ids.contains(words[0]) && words[1].split(":", -1).length > 3) {
                throw lines.fault("a second tree of Maven's starts here. Have it write -DoutputType=dot.");
            }
            if (words.length < 2 || !ids.contains(words[0]) || !ids.contains(words[1])) {
                throw lines.fault(Words.quoted(String.join(" ", words)) + " is not an edge between two of the nodes"
                        + " above the #. If this is an edge list and not TGF, use --layout edges.");
            }
            edges.add(lines.number(), words[0], words[1], words.length > 2 ? Map.of(label, words[2]) : Map.of());
        }
        return edges.reading("TGF", List.of());
    }

    /** The next id, next word and rest of a line that is no comment, or nothing at the end. */
    private static String[] next(Lines lines, boolean stopAtDivider) {
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = line.strip();
            if (!text.isEmpty()
                    && (!(text.startsWith("#") || text.startsWith("%")) || (stopAtDivider && text.equals("#")))) {
                return SPACES.split(text, 3);
            }
        }
        return new String[0];
    }
}
