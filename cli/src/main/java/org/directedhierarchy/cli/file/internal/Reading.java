package org.directedhierarchy.cli.file.internal;

import java.util.ArrayList;
import java.util.List;
import org.directedhierarchy.cli.terminal.Failure;

/**
 * What a file held, and how it was understood.
 *
 * @param form such as "an edge list from column 1 to column 2"
 */
public record Reading(List<String> names, Links links, boolean weighted, String form, List<String> notes) {
    /** The same, with a word on the file, such as its encoding. */
    public Reading from(String origin) {
        return new Reading(names, links, weighted, form + " (" + origin + ")", notes);
    }

    public Reading noting(List<String> more) {
        List<String> all = new ArrayList<>(notes);
        all.addAll(more);
        return new Reading(names, links, weighted, form, List.copyOf(all));
    }

    /** The refusal of what a file declares to be undirected, such as "the graph". */
    public static Failure undirected(int line, String what, String remedy) {
        return Failure.atLine(
                line,
                what + " is marked as undirected, so it says nothing of a hierarchy: which end comes first is"
                        + " an accident of the file. " + remedy);
    }
}
