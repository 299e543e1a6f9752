package org.directedhierarchy.cli.file.internal.tool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Links;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** Reads what the JDK's jdeps prints: lines for the archives, and indented under them those for packages or classes. */
public final class Jdeps {
    private static final String NOT_FOUND = "not found";
    private static final Pattern ARCHIVES = Pattern.compile("(\\S.*?) -> (\\S.*+)");
    private static final Pattern DETAIL = Pattern.compile("\\s++(\\S++) ++-> (\\S++) *+(.*+)");
    private static final Pattern ASIDE = Pattern.compile("\\s*+|Warning: .*|\\s++(\\[.*\\]|requires .*)|[\\w.]++");
    private static final Pattern PLATFORM = Pattern.compile("java\\.base( \\(.*\\))?|" + NOT_FOUND);
    private static final Pattern WITH_ARCHIVE = Pattern.compile("(\\S++) \\(.*\\)");
    private static final int MOST_ASIDES = 1000;

    private Jdeps() {}

    /** A list of arrows is not yet jdeps: it must have details under them, or an arrow to the platform. */
    public static boolean fits(Lines lines) {
        boolean hasArchives = false;
        for (String line = lines.next(); line != null; line = lines.next()) {
            Matcher archives = ARCHIVES.matcher(line);
            Matcher detail = DETAIL.matcher(line);
            if (archives.matches()) {
                hasArchives = true;
                if (PLATFORM.matcher(archives.group(2).strip()).matches()) {
                    return true;
                }
            } else if (detail.matches()) {
                return hasArchives && !detail.group(3).isEmpty();
            } else if (!ASIDE.matcher(line).matches() || (!hasArchives && lines.number() > MOST_ASIDES)) {
                return false;
            }
        }
        return false;
    }

    public static Reading read(Lines lines) {
        Edges ofArchives = new Edges();
        Edges ofDetails = new Edges();
        boolean detailed = false;
        for (String line = lines.next(); line != null; line = lines.next()) {
            Matcher archives = ARCHIVES.matcher(line);
            Matcher detail = DETAIL.matcher(line);
            if (detail.matches()) {
                detailed = true;
                String target = detail.group(2) + " (" + detail.group(3).strip() + ")";
                ofDetails.add(detail.group(1), target, 1);
            } else if (archives.matches()) {
                ofArchives.add(archives.group(1), archives.group(2).strip(), 1);
            } else if (!ASIDE.matcher(line).matches()) {
                throw lines.fault(Words.quoted(line.strip()) + " is not a dependency as jdeps prints them.");
            }
        }
        return meant((detailed ? ofDetails : ofArchives).reading(false, "", List.of()), "the output of jdeps");
    }

    /** A target is written with its archive, or an archive with its folder, and a source without either. */
    static Reading meant(Reading written, String form) {
        checkArchivesDiffer(written);
        Set<String> names = written.names().stream().map(Jdeps::withoutArchive).collect(Collectors.toSet());
        List<String> notes = new ArrayList<>();
        if (!names.containsAll(written.names())) {
            notes.add("A target is named without the jar, module or folder that jdeps adds to it.");
        }
        if (names.stream().anyMatch(name -> !outermost(name, names).equals(name))) {
            notes.add("A nested class counts as part of the class around it.");
        }
        if (written.names().stream().anyMatch(name -> name.equals(NOT_FOUND) || name.endsWith("(" + NOT_FOUND + ")"))) {
            notes.add("jdeps did not find some classes, so a loop through them would not show. If they are yours,"
                    + " give it their jars too.");
        }
        if (hidesPackagesInsides(written)) {
            notes.add(
                    "No class uses one of its own package. Without -filter:none, jdeps hides those edges and their loops.");
        }
        return Renaming.of(
                written,
                name -> name.equals(NOT_FOUND) ? List.of() : List.of(outermost(withoutArchive(name), names)),
                form,
                notes);
    }

    /** A source has no folder, so two folders of one name would be one node. Each archive names java.base once. */
    private static void checkArchivesDiffer(Reading written) {
        Map<String, String> folders = new HashMap<>();
        Set<String> listed = new HashSet<>();
        for (int link = 0; link < written.links().size(); link++) {
            String source = written.names().get(written.links().source(link));
            String target = written.names().get(written.links().target(link));
            String name = withoutArchive(target);
            boolean clashes = !target.startsWith(name)
                    && (name.equals(source)
                            || !folders.computeIfAbsent(name, any -> target).equals(target));
            if (clashes || (name.equals("java.base") && !listed.add(source))) {
                throw Failure.input("jdeps calls two folders or jars " + Words.quoted(clashes ? name : source)
                        + ", so they would be one node. Run it with -verbose:package, or on jars of different names.");
            }
        }
    }

    private static boolean hidesPackagesInsides(Reading written) {
        List<String> packages = written.names().stream()
                .map(name -> withoutArchive(name).replaceFirst("\\.\\p{Lu}[^.]*$", "."))
                .toList();
        Links links = written.links();
        List<String> ofClasses = IntStream.range(0, links.size())
                .map(links::source)
                .distinct()
                .mapToObj(packages::get)
                .filter(name -> name.endsWith("."))
                .toList();
        return Set.copyOf(ofClasses).size() < ofClasses.size()
                && IntStream.range(0, links.size())
                        .noneMatch(link -> packages.get(links.source(link)).equals(packages.get(links.target(link))));
    }

    private static String withoutArchive(String name) {
        Matcher matcher = WITH_ARCHIVE.matcher(name);
        String bare = matcher.matches() ? matcher.group(1) : name;
        return bare.substring(Math.max(bare.lastIndexOf('/'), bare.lastIndexOf('\\')) + 1);
    }

    /** The compiler makes a nested class and its outer one refer to each other, which is no loop of anyone's making. */
    private static String outermost(String name, Set<String> names) {
        int dollar = name.indexOf('$');
        return dollar > 0 && names.contains(name.substring(0, dollar)) ? name.substring(0, dollar) : name;
    }
}
