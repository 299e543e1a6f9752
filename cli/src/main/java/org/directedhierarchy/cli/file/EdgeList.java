package org.directedhierarchy.cli.file;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Links;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.selection.internal.time.Time;
import org.jspecify.annotations.Nullable;

/** A file's edges as written, repeats and self-loops included. Nodes are numbered in order of first appearance. */
public final class EdgeList {
    private final List<String> names;
    private final Links links;

    private final Map<String, String> paths;
    private final Optional<String> doubt;

    EdgeList(List<String> names, Links links, Map<String, String> paths, Optional<String> doubt) {
        this.paths = paths;
        this.doubt = doubt;
        this.names = Collections.unmodifiableList(names);
        this.links = links;
    }

    public List<String> names() {
        return names;
    }

    /** The ids that are paths, by the labels that show them. */
    public Map<String, String> paths() {
        return Collections.unmodifiableMap(paths);
    }

    /** What in the file speaks against the way in which it was read, and the remedy. */
    public Optional<String> doubt() {
        return doubt;
    }

    public int size() {
        return links.size();
    }

    public int source(int edge) {
        return links.source(edge);
    }

    public int target(int edge) {
        return links.target(edge);
    }

    /** Above 0, and 1 in a file without weights. */
    public double weight(int edge) {
        return links.weight(edge);
    }

    /** Whether an edge stands for games that nobody won. Only a file that is read as games has such. */
    public boolean isDraw(int edge) {
        return links.isDraw(edge);
    }

    /** Of games that were read with a home side: 1 if that is the edge's target, −1 if its source, and 0 on neutral ground. */
    public int host(int edge) {
        return links.host(edge);
    }

    /** A Long, a Double, a LocalDate, a LocalDateTime or a ZonedDateTime; or null in a file that is read without times. */
    public @Nullable Object time(int edge) {
        Time time = links.time(edge);
        return time == null ? null : time.value();
    }

    /** Its cell in the column of {@code --by}, or null without that option. */
    public @Nullable String part(int edge) {
        return links.stamp(edge).part();
    }

    /** Every value in that column, those whose rows made no edge too. */
    public Set<String> parts() {
        return links.parts();
    }

    /** These edges alone, as if {@code --where} had chosen them. */
    public EdgeList only(IntStream edges) {
        Reading kept = Edges.of(names, links, edges).reading(false, "", List.of());
        return new EdgeList(kept.names(), kept.links(), paths, doubt);
    }

    /** The file's further edges, which {@code --where} and {@code --without} left out. */
    public long filteredCount() {
        return links.filteredCount();
    }
}
