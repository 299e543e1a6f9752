package org.directedhierarchy.cli.file.internal.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Text;

/** The tools whose DOT has names that are not simply nodes. Each is known by the lines that it always starts with. */
public final class DotDialects {
    private static final int OPENING_LINES = 3;
    private static final Pattern JDEPS =
            Pattern.compile("digraph \"(.*\" \\{\n// Path: |summary\" \\{\n\".*\" +-> \".*\";\n)");
    private static final Pattern MAVEN = Pattern.compile("digraph \"" + Maven.COORDINATES + "\" \\{");
    private static final Pattern BAZEL = Pattern.compile("digraph mygraph \\{\n(node \\[shape=box\\];\n)?\"[@/]");
    private static final Pattern BAZEL_BREAK = Pattern.compile("\\\\n");
    private static final Pattern BAZEL_OMISSION = Pattern.compile("\\.\\.\\.and \\d+ more items");

    private DotDialects() {}

    /** The network that a DOT text means, given the one that it spells. */
    public static Reading meant(Text text, Reading written) {
        StringBuilder opening = new StringBuilder();
        try (Lines lines = text.lines()) {
            lines.rest()
                    .filter(line -> !line.isBlank() && !line.startsWith("Warning: "))
                    .limit(OPENING_LINES)
                    .forEach(line -> opening.append(line.strip()).append('\n'));
        }
        if (JDEPS.matcher(opening).lookingAt()) {
            return Jdeps.meant(written, "DOT from jdeps");
        }
        if (MAVEN.matcher(opening).lookingAt()) {
            return Maven.meant(written, "DOT from Maven");
        }
        return BAZEL.matcher(opening).lookingAt() ? bazel(written) : written;
    }

    /** Bazel draws targets that have the same edges as one node, with a line for each. */
    private static Reading bazel(Reading written) {
        List<String> notes = new ArrayList<>();
        if (written.names().stream().anyMatch(BAZEL_BREAK.asPredicate())) {
            notes.add("Targets that Bazel drew in one box are a node each.");
        }
        if (written.names().stream().anyMatch(BAZEL_OMISSION.asPredicate())) {
            notes.add("Bazel left out some names of a full box. To have them all, query with --nograph:factored.");
        }
        Predicate<String> isTarget =
                name -> !name.isEmpty() && !BAZEL_OMISSION.matcher(name).matches();
        return Renaming.of(
                written, box -> BAZEL_BREAK.splitAsStream(box).filter(isTarget).toList(), "DOT from Bazel", notes);
    }
}
