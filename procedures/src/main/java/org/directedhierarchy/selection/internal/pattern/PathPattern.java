package org.directedhierarchy.selection.internal.pattern;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.work.InputException;

/**
 * A path of nodes and relationships in turn, each match of which is one edge from its first node to its last.
 *
 * @param elements with the nodes at the even places
 */
public record PathPattern(List<Element> elements) {
    public static final int MOST_RELATIONSHIPS = 6;

    /**
     * A node or a relationship.
     *
     * @param variable empty if it has none
     * @param names labels or types. It must have one from each of the lists.
     * @param forward whether a relationship points to the right
     */
    public record Element(String variable, List<List<String>> names, boolean forward) {
        public List<String> allNames() {
            return names.stream().flatMap(List::stream).distinct().toList();
        }
    }

    /** A property of the element at a place. */
    public record Property(int place, String name) {}

    /** Throws an {@link InputException} that points at the fault. */
    public static PathPattern parse(String text) {
        return new PatternParser(text).parse();
    }

    public static boolean isNode(int place) {
        return place % 2 == 0;
    }

    /** The place of the event. */
    public int middle() {
        return elements.size() / 2;
    }

    public int last() {
        return elements.size() - 1;
    }

    /** A bare name is the event's, and {@code variable.name} is that element's. */
    public Property property(String text) {
        return IntStream.range(0, elements.size())
                .filter(place -> !elements.get(place).variable().isEmpty()
                        && text.startsWith(elements.get(place).variable() + "."))
                .mapToObj(place -> new Property(
                        place, text.substring(elements.get(place).variable().length() + 1)))
                .findFirst()
                .orElse(new Property(middle(), text));
    }

    /** The labels of the two ends. */
    public List<String> endLabels() {
        return Stream.of(0, last())
                .flatMap(place -> elements.get(place).allNames().stream())
                .distinct()
                .toList();
    }
}
