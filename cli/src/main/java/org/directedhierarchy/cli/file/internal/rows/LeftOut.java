package org.directedhierarchy.cli.file.internal.rows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Links;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Nearest;

/** {@code --without}: takes nodes out of a network. */
public final class LeftOut {
    private LeftOut() {}

    /**
     * The nodes that these names and patterns stand for.
     *
     * @param filtered whether {@code --where} has left rows out
     * @param notes gains what each pattern matched
     */
    public static Set<String> named(
            List<String> unwanted,
            List<String> nodes,
            Map<String, String> paths,
            boolean filtered,
            List<String> notes) {
        Set<String> names = new HashSet<>(nodes);
        Set<String> gone = new HashSet<>();
        for (String name : unwanted) {
            Optional<String> exact = Stream.of(name, paths.getOrDefault(name, name))
                    .filter(names::contains)
                    .findFirst();
            List<String> matches = exact.map(List::of)
                    .orElseGet(() -> nodes.stream()
                            .filter(node -> FilenameUtils.wildcardMatch(node, name))
                            .toList());
            if (matches.isEmpty()) {
                throw Failure.input("there is no node " + Words.quoted(name) + " for --without"
                        + (filtered ? " among the rows that --where keeps." : ".")
                        + Nearest.suggestion(name, names)
                                .map(words -> " " + words)
                                .orElse(""));
            }
            if (exact.isEmpty()) {
                notes.add("As a pattern, " + Words.quoted(name) + " leaves out " + Words.quoted(matches) + ".");
            }
            gone.addAll(matches);
        }
        return gone;
    }

    /** What is left is the other edges and their ends, as after any filter. */
    public static Reading without(List<String> unwanted, Reading whole) {
        List<String> notes = new ArrayList<>(whole.notes());
        Links links = whole.links();
        Set<String> gone = named(unwanted, whole.names(), whole.paths(), links.filteredCount() > 0, notes);
        IntPredicate stays = node -> !gone.contains(whole.names().get(node));
        IntStream kept = IntStream.range(0, links.size())
                .filter(link -> stays.test(links.source(link)) && stays.test(links.target(link)));
        Edges rest = Edges.of(whole.names(), links, kept);
        rest.markSelected(0, links.parts());
        return rest.reading(whole.weighted(), whole.form(), notes);
    }
}
