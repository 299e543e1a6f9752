package org.directedhierarchy.cli.file.internal.tool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.message.Amounts;

/** Reads Maven's {@code dependency:tree}, as a file or in the log. A dependency is written with its scope. */
public final class Maven {
    /** Group, artifact, type, perhaps a classifier, version, and perhaps a scope. */
    static final String COORDINATES = "[\\w.-]++:[\\w.-]++:[a-z][\\w.-]*+(?::[^\\s:()\"]++){1,3}";

    private static final String LOGGED = "[INFO] ";
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");
    private static final int INDENT = 3;
    private static final Pattern ROOT = Pattern.compile(COORDINATES);
    private static final Pattern BRANCH = Pattern.compile("([| ]*+)[+\\\\]- (\\(?" + COORDINATES + ".*+)");
    /** With -Dverbose, remarks follow, and what Maven omitted stands in brackets. */
    private static final Pattern NAME = Pattern.compile("\\(?(" + COORDINATES + ").*+");

    private static final Set<String> SCOPES = Set.of("compile", "provided", "runtime", "test", "system");

    /** A name taken apart. Only a module whose tree this is has no scope. */
    private record Artifact(String coordinates, String module, String scope) {
        static Artifact of(String name) {
            Matcher matcher = NAME.matcher(name);
            if (!matcher.matches()) {
                return new Artifact(name, name, "");
            }
            List<String> parts = new ArrayList<>(List.of(matcher.group(1).split(":", -1)));
            String scope = parts.size() > 4 && SCOPES.contains(parts.get(parts.size() - 1))
                    ? parts.remove(parts.size() - 1)
                    : "";
            return new Artifact(
                    String.join(":", parts),
                    String.join(":", parts.get(0), parts.get(1), parts.get(parts.size() - 1)),
                    scope);
        }
    }

    private Maven() {}

    /** Whether a branch follows coordinates, in a file that starts with some or in a log. */
    public static boolean fits(Lines lines) {
        boolean logged = false;
        for (String line = lines.next(); line != null; line = lines.next()) {
            logged |= uncoloured(line).startsWith("[INFO]") || uncoloured(line).startsWith("[WARNING]");
            if (BRANCH.matcher(unlogged(line)).matches()) {
                return lines.number() > 1;
            }
            if (!logged && !line.isBlank() && !ROOT.matcher(line.strip()).matches()) {
                return false;
            }
        }
        return false;
    }

    public static Reading read(Lines lines) {
        Edges edges = new Edges();
        List<String> path = new ArrayList<>();
        for (String line = lines.next(); line != null; line = lines.next()) {
            String entry = unlogged(line);
            Matcher branch = BRANCH.matcher(entry);
            if (ROOT.matcher(entry).matches()) {
                path.clear();
                path.add(entry);
                edges.node(entry);
            } else if (branch.matches()) {
                int depth = branch.group(1).length() / INDENT + 1;
                if (depth > path.size()) {
                    throw lines.fault("the branch hangs from nothing, so a part of the tree is missing.");
                }
                path.subList(depth, path.size()).clear();
                path.add(branch.group(2));
                edges.add(path.get(depth - 1), path.get(depth), 1);
            } else if (entry.equals("BUILD FAILURE")) {
                throw lines.fault("Maven failed, so its trees may be incomplete.");
            }
        }
        return meant(edges.reading(false, "", List.of()), "Maven's dependency tree");
    }

    /** Another artifact of one of the project's modules, such as its test jar, is that module. */
    static Reading meant(Reading written, String form) {
        List<Artifact> artifacts = written.names().stream().map(Artifact::of).toList();
        Map<String, String> modules = new HashMap<>();
        artifacts.stream()
                .filter(artifact -> artifact.scope().isEmpty())
                .forEach(root -> modules.putIfAbsent(root.module(), root.coordinates()));
        Map<String, Integer> scopes = new TreeMap<>();
        for (int link = 0; link < written.links().size(); link++) {
            scopes.merge(artifacts.get(written.links().target(link)).scope(), 1, Integer::sum);
        }
        scopes.keySet().removeAll(Set.of("", "compile"));
        List<String> notes = new ArrayList<>(List.of("An artifact is one node, whatever its scope."));
        scopes.forEach(
                (scope, count) -> notes.add(Amounts.count(count, "edge is", "edges are") + " of scope " + scope + "."));
        Function<Artifact, List<String>> node =
                artifact -> List.of(modules.getOrDefault(artifact.module(), artifact.coordinates()));
        return Renaming.of(written, node.compose(Artifact::of), form, notes);
    }

    private static String unlogged(String line) {
        String plain = uncoloured(line);
        return (plain.startsWith(LOGGED) ? plain.substring(LOGGED.length()) : plain).stripTrailing();
    }

    /** Outside batch mode, Maven may colour its log even in a file. */
    private static String uncoloured(String line) {
        return COLOUR.matcher(line).replaceAll("");
    }
}
