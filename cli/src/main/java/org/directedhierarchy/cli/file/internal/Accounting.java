package org.directedhierarchy.cli.file.internal;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** Asks of a finished reading, whatever its format, what was left unused, and whether that speaks against it. */
public final class Accounting {
    /** A mistaken layout shows early. Only a build's check pays for a second pass over the whole file. */
    private static final int LINES_OF_A_GLANCE = 10_000;

    private static final Pattern ARROW = Pattern.compile("<?[-=]+>|<-+|[\u2190\u2192]");
    private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)|<[^<>]*>");
    private static final Pattern LIST_MARKS = Pattern.compile("^[\\[{'\"\\s]+|[\\]}'\"\\s]+$");

    /** Such as 3, v1.2, >=1.0 and 2024-01-31. */
    private static final Pattern FIGURE = Pattern.compile("[=<>~^!(\\[]*v?\\d+([^\\p{L}\\d].*)?");

    private final Reading reading;
    private final boolean strict;
    private final Set<String> names;
    private final List<String> sources;
    private final List<String> targets;

    private Accounting(Reading reading, boolean strict) {
        this.reading = reading;
        this.strict = strict;
        sources = ends(reading.links()::source);
        targets = ends(reading.links()::target);
        names = reading.names().stream()
                .filter(name -> !DecimalMark.isNumber(name))
                .collect(Collectors.toSet());
    }

    /**
     * The first thing that speaks against the reading, with its remedy. Throws a {@link Failure} for an arrow that was
     * not followed, which no reading survives.
     *
     * @param strict whether a build rests on it, so that what is only odd counts too
     */
    public static Optional<String> doubt(Reading reading, boolean strict) {
        Accounting accounting = new Accounting(reading, strict);
        // Plain numbers hold no arrow and no list.
        if (!strict && reading.names().stream().allMatch(StringUtils::isNumeric)) {
            return accounting.unreadCells();
        }
        return accounting
                .unreadCells()
                .or(accounting::arrowInAName)
                .or(() -> accounting.listInAName(accounting.targets, accounting.sources))
                .or(() -> accounting.listInAName(accounting.sources, accounting.targets))
                .or(accounting::endsOfTwoKinds);
    }

    private List<String> ends(IntUnaryOperator end) {
        BitSet nodes = new BitSet();
        IntStream.range(0, reading.links().size()).map(end).forEach(nodes::set);
        return nodes.stream().mapToObj(reading.names()::get).toList();
    }

    /** One word of a column may be a node's name by chance, but not half of them. */
    private Optional<String> unreadCells() {
        Map<String, Integer> leads = new HashMap<>();
        Map<String, Unread.Cell> firstNames = new LinkedHashMap<>();
        reading.unread().forEachUpTo(strict ? Integer.MAX_VALUE : LINES_OF_A_GLANCE, cell -> {
            if (ARROW.matcher(cell.text()).matches()) {
                throw Failure.atLine(
                        cell.line(),
                        "the arrow in " + cell.place()
                                + " would not be followed. Write one edge on each line, with all arrows alike.");
            }
            boolean isName = !cell.explained() && (names.contains(cell.text()) || (strict && hasArrow(cell.text())));
            leads.merge(cell.place(), isName ? 1 : -1, Integer::sum);
            if (isName) {
                firstNames.putIfAbsent(cell.place(), cell);
            }
        });
        return firstNames.values().stream()
                .filter(cell -> leads.getOrDefault(cell.place(), 0) >= 0)
                .findFirst()
                .map(
                        cell -> "On line " + cell.line() + ", " + cell.place() + " is not read, but names nodes, as in "
                                + Words.quoted(cell.text())
                                + ". If those are edges too, give each a row of its own. If not, name the two ends with --source and --target.");
    }

    private Optional<String> arrowInAName() {
        return names.stream()
                .filter(name -> ARROW.matcher(name).matches() || (strict && hasArrow(name)))
                .min(Comparator.naturalOrder())
                .map(name -> Words.quoted(name) + " is read as one node. Write one edge on each line, as in a -> b.");
    }

    private static boolean hasArrow(String text) {
        return text.contains("->") || text.contains("=>") || text.contains("<-") || text.contains("\u2192");
    }

    /** A list shows by a mark that no name at the other end has, and most plainly if it holds a node's name. */
    private Optional<String> listInAName(List<String> ends, List<String> otherEnds) {
        for (String mark : List.of(",", ";", "|", "[", "\n", " ")) {
            Optional<String> list = otherEnds.stream().anyMatch(name -> name.contains(mark))
                    ? Optional.empty()
                    : ends.stream()
                            .filter(name -> name.contains(mark) && isList(name, mark))
                            .findFirst();
            if (list.isPresent()) {
                return Optional.of(Words.quoted(list.get())
                        + " is read as one node, but looks like a list of them. Give each edge a row of its own. If it is one name, write it without "
                        + Words.quoted(mark) + ".");
            }
        }
        return Optional.empty();
    }

    private boolean isList(String name, String mark) {
        List<String> parts = Stream.of(BRACKETS.matcher(name).replaceAll("").split(Pattern.quote(mark)))
                .map(part -> LIST_MARKS.matcher(part).replaceAll(""))
                .filter(part -> !part.isEmpty())
                .toList();
        if (mark.equals("[")) {
            return name.startsWith(mark) && parts.stream().anyMatch(names::contains);
        }
        return parts.size() > 1
                && (mark.equals(" ")
                        ? strict && parts.stream().anyMatch(names::contains)
                        : strict || parts.stream().anyMatch(names::contains));
    }

    /** Two sides are a network like any other, but not one in which a loop could show. */
    private Optional<String> endsOfTwoKinds() {
        return strict
                        && areFigures(sources) != areFigures(targets)
                        && Collections.disjoint(new HashSet<>(sources), targets)
                ? Optional.of(
                        "Its edges join two kinds of thing, as " + Words.quoted(sources.get(0)) + " and "
                                + Words.quoted(targets.get(0))
                                + " are, so no loop could show. Have the tool write DOT, or name the two ends with --source and --target.")
                : Optional.empty();
    }

    private static boolean areFigures(List<String> ends) {
        return 2 * ends.stream().filter(FIGURE.asMatchPredicate()).count() > ends.size();
    }
}
