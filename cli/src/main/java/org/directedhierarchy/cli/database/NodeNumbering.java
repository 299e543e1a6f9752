package org.directedhierarchy.cli.database;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.selection.internal.NodeKeys;

/** Numbers a file's nodes by name, so that no answer depends on the order of its rows. */
public final class NodeNumbering {
    /** Whole numbers first and by value, as a database that was filled from them would have them; then all else. */
    public static final Comparator<String> BY_NAME = NodeKeys.BY_NAME;

    private final List<String> names;
    private final int[] nodes;

    private NodeNumbering(List<String> names, int[] nodes) {
        this.names = names;
        this.nodes = nodes;
    }

    /** Takes the distinct names in the file's order. */
    public static NodeNumbering of(List<String> written) {
        int[] order = NodeKeys.order(written);
        return new NodeNumbering(IntStream.of(order).mapToObj(written::get).toList(), Order.places(order));
    }

    /** By node. */
    public List<String> names() {
        return names;
    }

    /** The node of the name that has this place in the file's order. */
    public int node(int placeInFile) {
        return nodes[placeInFile];
    }
}
