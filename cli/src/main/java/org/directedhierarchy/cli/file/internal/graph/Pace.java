package org.directedhierarchy.cli.file.internal.graph;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;

/** Reads the directed graphs of the PACE challenge: {@code NODES EDGES 0}, and then a line of targets for each node. */
final class Pace {
    private static final Pattern HEADER = Pattern.compile("(\\d{1,9}) ++(\\d{1,9}) ++0");
    private static final Pattern SPACES = Pattern.compile(" +");
    private static final int LONGEST_NUMBER = 9;

    private Pace() {}

    /** Whether the lines bear out the header. Ragged lines that nearly do are refused, since a table would be wrong. */
    static boolean fits(Lines lines) {
        Matcher header = header(lines);
        if (!header.matches()) {
            return false;
        }
        int nodes = Integer.parseInt(header.group(1));
        long edges = 0;
        boolean ragged = false;
        int node = 1;
        for (List<String> targets = next(lines); targets != null; targets = next(lines), node++) {
            if (!targets.isEmpty() && (node > nodes || !targets.stream().allMatch(word -> isNode(word, nodes)))) {
                return false;
            }
            edges += targets.size();
            ragged |= !targets.isEmpty() && targets.size() != 3;
        }
        if (edges != Long.parseLong(header.group(2)) && ragged) {
            throw Failure.input("it starts as a PACE graph of " + header.group(2) + " edges does, but lists " + edges
                    + ". If it is one, it is damaged. If its first line is a row too, use --layout.");
        }
        return edges > 0 && edges == Long.parseLong(header.group(2));
    }

    static Reading read(Lines lines) {
        Edges edges = new Edges();
        int nodes = MatrixMarket.count(
                lines, header(lines).results().findFirst().orElseThrow().group(1));
        MatrixMarket.numbers(nodes).forEach(edges::node);
        int node = 1;
        for (List<String> targets = next(lines); targets != null; targets = next(lines), node++) {
            for (String target : targets) {
                edges.add(String.valueOf(node), String.valueOf(Integer.parseInt(target)), 1);
            }
        }
        return edges.reading(false, "a PACE graph, with a line of targets for each node", List.of());
    }

    private static boolean isNode(String word, int nodes) {
        return DecimalMark.isWhole(word)
                && word.length() <= LONGEST_NUMBER
                && Integer.parseInt(word) >= 1
                && Integer.parseInt(word) <= nodes;
    }

    private static Matcher header(Lines lines) {
        List<String> words = next(lines);
        while (words != null && words.isEmpty()) {
            words = next(lines);
        }
        return HEADER.matcher(words == null ? "" : String.join(" ", words));
    }

    /** The words of the next line that is no comment, or null at the end. A blank line is a node without targets. */
    private static @Nullable List<String> next(Lines lines) {
        String line = lines.next();
        while (line != null && line.startsWith("%")) {
            line = lines.next();
        }
        return line == null ? null : line.isBlank() ? List.of() : List.of(SPACES.split(line.strip(), -1));
    }
}
