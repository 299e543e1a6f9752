package org.directedhierarchy.cli.file.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Failure;

/**
 * What a file held, and how it was understood.
 *
 * @param form such as "an edge list from column 1 to column 2"
 * @param paths the ids that are paths, by the shorter names that show them
 */
public record Reading(
        List<String> names,
        Links links,
        boolean weighted,
        String form,
        List<String> notes,
        Map<String, String> paths,
        Unread unread) {
    public Reading(List<String> names, Links links, boolean weighted, String form, List<String> notes) {
        this(names, links, weighted, form, notes, Map.of(), Unread.NOTHING);
    }

    /** The same, with a word on the file, such as its encoding. */
    public Reading from(String origin) {
        return new Reading(names, links, weighted, form + " (" + origin + ")", notes, paths, unread);
    }

    public Reading noting(List<String> more) {
        List<String> all = Stream.concat(notes.stream(), more.stream()).toList();
        return new Reading(names, links, weighted, form, all, paths, unread);
    }

    public Reading leaving(Unread rest) {
        return new Reading(names, links, weighted, form, notes, paths, rest);
    }

    /** The same with each node named by its path, which no other node's arrival can change. */
    public Reading byPaths() {
        List<String> full =
                names.stream().map(name -> paths.getOrDefault(name, name)).toList();
        if (paths.isEmpty() || Set.copyOf(full).size() < full.size()) {
            return this;
        }
        List<String> kept = notes.stream()
                .filter(note -> !note.startsWith(Edges.SHARED_LABELS))
                .toList();
        return new Reading(full, links, weighted, form + ", with nodes named by their paths", kept, paths, unread);
    }

    /** The refusal of what a file declares to be undirected, such as "the graph". */
    public static Failure undirected(int line, String what, String remedy) {
        return Failure.atLine(
                line,
                what + " is marked as undirected, so it says nothing of a hierarchy: which end comes first is"
                        + " an accident of the file. " + remedy);
    }
}
