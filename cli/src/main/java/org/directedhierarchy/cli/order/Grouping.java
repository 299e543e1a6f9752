package org.directedhierarchy.cli.order;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.directedhierarchy.cli.terminal.Words;

/** The group of each name, for {@code --group-depth} and {@code --groups}. */
final class Grouping {
    /** The colon parts a package of Bazel's from its target. */
    private static final Pattern SLASHED_PART = Pattern.compile("(?!\\./)[^/\\\\:]++");

    private static final Pattern DOTTED_PART = Pattern.compile("[^.]++");

    private Grouping() {}

    /** The first so many parts. Where any name has a slash, a dot parts nothing, so that a file keeps its ending. */
    static Map<String, String> byDepth(List<String> names, int depth) {
        boolean slashed = names.stream().anyMatch(name -> name.contains("/") || name.contains("\\"));
        Pattern part = slashed ? SLASHED_PART : DOTTED_PART;
        return names.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> part.matcher(name)
                                .results()
                                .skip(depth - 1L)
                                .findFirst()
                                .map(last -> name.substring(0, last.end()))
                                .orElse(name)));
    }

    static Map<String, String> byTable(List<String> names, PairFile table) {
        Map<String, String> groups = new HashMap<>();
        for (PairFile.Pair row : table.pairs()) {
            String other = groups.put(row.first(), row.second());
            if (other != null) {
                throw table.fault(Words.quoted(row.first()) + " is in two groups, " + Words.quoted(other) + " and "
                        + Words.quoted(row.second()) + ".");
            }
        }
        if (names.stream().noneMatch(groups::containsKey)) {
            throw table.fault("it names none of the network's nodes, such as " + Words.quoted(names.get(0)) + ".");
        }
        return groups;
    }
}
