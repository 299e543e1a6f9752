package org.directedhierarchy.selection.internal.pattern;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.selection.internal.condition.Cursor;

/** Reads a path of nodes and directed relationships, with variables, labels and types, and nothing else. */
final class PatternParser extends Cursor {
    private static final String FILTERS =
            ". Give conditions in `relationshipFilter`, as in \"o.status = 'paid'\", or for the two ends in `nodeFilter`";
    private static final String QUANTIFIERS =
            ". Write out each relationship, or gather paths of any length with hierarchy.network for `network`";

    private final List<PathPattern.Element> elements = new ArrayList<>();

    PatternParser(String text) {
        super(text, "The path", Term.key("pattern"));
    }

    PathPattern parse() {
        node();
        do {
            require(
                    elements.size() < 2 * PathPattern.MOST_RELATIONSHIPS,
                    "the end, after at most 6 relationships. For longer paths, use `network`");
            relationship();
            node();
        } while (!isAtEnd());
        return new PathPattern(List.copyOf(elements));
    }

    private void node() {
        require(!take("{") && !take("+") && !take("*"), "no quantifier" + QUANTIFIERS);
        require(take("("), "a node, such as (:Account)");
        require(!take("("), "no quantified path" + QUANTIFIERS);
        elements.add(element(")", true));
    }

    private void relationship() {
        require(!takeWord("WHERE"), "no WHERE" + FILTERS);
        boolean backward = take("<");
        require(take("-"), "a relationship, such as -[:PAID]->");
        PathPattern.Element inside =
                take("[") ? element("]", !backward) : new PathPattern.Element("", List.of(), !backward);
        require(take("-"), "-> or -");
        require(take(">") != backward, "one direction, as in -[:PAID]-> or <-[:PAID]-");
        elements.add(inside);
    }

    private PathPattern.Element element(String closing, boolean forward) {
        require(!takeWord("WHERE"), "no WHERE" + FILTERS);
        String variable = Objects.requireNonNullElse(name(), "");
        for (int place = 0; place < elements.size() && !variable.isEmpty(); place++) {
            require(
                    !elements.get(place).variable().equals(variable)
                            || (PathPattern.isNode(place) && PathPattern.isNode(elements.size())),
                    "another variable, since only a node can come twice");
        }
        List<List<String>> names = new ArrayList<>();
        while ((names.isEmpty() || PathPattern.isNode(elements.size())) && take(":")) {
            names.add(alternatives());
        }
        require(!take("{") && !take("$") && !takeWord("WHERE"), "no properties and no WHERE" + FILTERS);
        require(!take("*"), "no quantifier" + QUANTIFIERS);
        require(take(closing), closing);
        return new PathPattern.Element(variable, List.copyOf(names), forward);
    }

    private List<String> alternatives() {
        Set<String> names = new LinkedHashSet<>();
        do {
            String name = name();
            if (name == null || name.isEmpty() || name.indexOf('\0') >= 0) {
                throw expected("a label or a type");
            }
            names.add(name);
        } while (take("|:") || take("|"));
        return List.copyOf(names);
    }
}
