package org.directedhierarchy.cli.file.internal.rows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    /** What is left is the other edges and their ends, as after any filter. */
    public static Reading without(List<String> unwanted, Reading whole) {
        Set<String> names = new HashSet<>(whole.names());
        Set<String> gone = new HashSet<>();
        List<String> notes = new ArrayList<>(whole.notes());
        for (String name : unwanted) {
            Optional<String> exact = Stream.of(name, whole.paths().getOrDefault(name, name))
                    .filter(names::contains)
                    .findFirst();
            List<String> matches = exact.map(List::of)
                    .orElseGet(() -> whole.names().stream()
                            .filter(node -> FilenameUtils.wildcardMatch(node, name))
                            .toList());
            if (matches.isEmpty()) {
                throw Failure.input("there is no node " + Words.quoted(name) + " for --without"
                        + (whole.links().filteredCount() > 0 ? " among the rows that --where keeps." : ".")
                        + Nearest.suggestion(name, names)
                                .map(words -> " " + words)
                                .orElse(""));
            }
            if (exact.isEmpty()) {
                notes.add("As a pattern, " + Words.quoted(name) + " leaves out " + Words.quoted(matches) + ".");
            }
            gone.addAll(matches);
        }
        Links links = whole.links();
        Edges rest = new Edges();
        long filteredCount = links.filteredCount();
        for (int link = 0; link < links.size(); link++) {
            String source = whole.names().get(links.source(link));
            String target = whole.names().get(links.target(link));
            if (gone.contains(source) || gone.contains(target)) {
                filteredCount++;
            } else if (links.isDraw(link)) {
                rest.addDraw(source, target, links.weight(link), links.time(link));
            } else {
                rest.add(source, target, links.weight(link), links.time(link));
            }
        }
        rest.markSelected(filteredCount);
        return rest.reading(whole.weighted(), whole.form(), notes);
    }
}
