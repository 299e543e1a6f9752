package org.directedhierarchy.cli.file.internal.tool;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;

/** Reads {@code go mod graph}. A build holds one version of each module, so its versions are one node. */
public final class GoModules {
    private static final String PATH = "[\\w.~/-]++";
    private static final String VERSION = "@v\\d++\\.\\d++\\.\\d++[\\w.+-]*+";
    private static final Pattern REQUIREMENT =
            Pattern.compile("(" + PATH + ")(?:" + VERSION + ")? (" + PATH + ")" + VERSION);
    private static final Pattern TOOLCHAIN = Pattern.compile("\\S++ (go@\\d|toolchain@go\\d)\\S*+");

    private GoModules() {}

    /** Whether every line is a requirement of a version, and the first is one of the main module, which has none. */
    public static boolean fits(Lines lines) {
        String line = lines.next();
        if (line == null || line.indexOf('@') < line.indexOf(' ') || line.isBlank()) {
            return false;
        }
        Predicate<String> known = REQUIREMENT.asMatchPredicate().or(TOOLCHAIN.asMatchPredicate());
        return Stream.concat(Stream.of(line), lines.rest())
                .allMatch(each -> each.isBlank() || known.test(each.strip()));
    }

    public static Reading read(Lines lines) {
        Edges edges = new Edges();
        for (String line = lines.next(); line != null; line = lines.next()) {
            Matcher requirement = REQUIREMENT.matcher(line.strip());
            if (requirement.matches()) {
                edges.add(requirement.group(1), requirement.group(2), 1);
            }
        }
        return Renaming.of(
                edges.reading(false, "", List.of()),
                List::of,
                "the output of go mod graph",
                List.of("A module is one node, with the requirements of all its versions. To keep the versions apart,"
                        + " use --layout edges."));
    }
}
