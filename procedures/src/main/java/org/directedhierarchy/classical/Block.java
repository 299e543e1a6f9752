package org.directedhierarchy.classical;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/**
 * The equations of one strong component, (I − P)s = b. Row i of P holds the shares of node i's sources inside the
 * component, and falls short of 1 by the share that comes from outside. That shortfall is kept apart, as subtracting
 * for it would lose a small one.
 *
 * @param nodes the graph's node for each row, in breadth-first order from the one that takes most from outside
 * @param firstEntries where each row begins in {@code columns} and {@code shares}; a row's columns rise
 */
record Block(int[] nodes, int[] firstEntries, int[] columns, double[] shares, double[] outsideShares) {
    private static final byte MANY_SOURCES = 3;

    /** The part of each node's diet that comes from outside must be known. {@code rows} is a workspace of −1 per node. */
    static Block of(
            Digraph graph, Diets diets, Components components, int entrance, double[] outside, int[] rows, Work work) {
        int component = components.componentOf(entrance);
        int[] nodes = new int[components.size(component)];
        int[] firstEntries = new int[nodes.length + 1];
        nodes[0] = entrance;
        rows[entrance] = 0;
        for (int row = 0, found = 1; row < nodes.length; row++) {
            work.checkpoint(row);
            for (int edge = graph.firstEdge(nodes[row]); edge < graph.endEdge(nodes[row]); edge++) {
                int target = graph.target(edge);
                if (rows[target] < 0 && components.componentOf(target) == component) {
                    nodes[found] = target;
                    rows[target] = found++;
                }
                // Other components that an edge leads to are solved later, and so have no rows yet.
                if (rows[target] >= 0) {
                    firstEntries[rows[target] + 1]++;
                }
            }
        }
        for (int row = 0; row < nodes.length; row++) {
            firstEntries[row + 1] += firstEntries[row];
        }
        int[] next = Arrays.copyOf(firstEntries, nodes.length);
        int[] columns = new int[firstEntries[nodes.length]];
        double[] shares = new double[columns.length];
        for (int column = 0; column < nodes.length; column++) {
            work.checkpoint(column);
            for (int edge = graph.firstEdge(nodes[column]); edge < graph.endEdge(nodes[column]); edge++) {
                int row = rows[graph.target(edge)];
                if (row >= 0) {
                    columns[next[row]] = column;
                    shares[next[row]++] = diets.share(edge);
                }
            }
        }
        double[] outsideShares =
                Arrays.stream(nodes).mapToDouble(node -> outside[node]).toArray();
        return new Block(nodes, firstEntries, columns, shares, outsideShares);
    }

    static long bytes(long nodeCount, long edgeCount) {
        return (3L * Integer.BYTES + Double.BYTES) * nodeCount + (long) (Integer.BYTES + Double.BYTES) * edgeCount;
    }

    int size() {
        return nodes.length;
    }

    /**
     * The rows in an order whose factor stays sparse. Those with one source come first, as eliminating them adds no
     * entry, and then those with two, such as the links of a two-way chain. Within each kind the farthest from the
     * entrance is first, so that a two-way tree is taken from its leaves, which then no longer count as sources.
     */
    int[] eliminationOrder(Work work) {
        byte[] sourceCounts = new byte[size()];
        for (int row = size() - 1; row >= 0; row--) {
            work.checkpoint(row);
            for (int entry = firstEntries[row];
                    entry < firstEntries[row + 1] && sourceCounts[row] < MANY_SOURCES;
                    entry++) {
                if (sourceCounts[columns[entry]] != 1) {
                    sourceCounts[row]++;
                }
            }
        }
        sourceCounts[0] = MANY_SOURCES;
        return IntStream.rangeClosed(1, MANY_SOURCES)
                .flatMap(count -> IntStream.range(0, size())
                        .map(index -> size() - 1 - index)
                        .filter(row -> sourceCounts[row] == count))
                .toArray();
    }

    /** Sets product = (I − P)x. Differences come first, so that high levels close together keep their digits. */
    void multiply(double[] x, double[] product, Work work) {
        work.forRanges(size(), (from, to) -> {
            for (int row = from; row < to; row++) {
                double own = x[row];
                double sum = 0;
                for (int entry = firstEntries[row], end = firstEntries[row + 1]; entry < end; entry++) {
                    sum += shares[entry] * (own - x[columns[entry]]);
                }
                product[row] = sum + outsideShares[row] * own;
            }
        });
    }

    /** One Gauss–Seidel sweep from 0, in place. It solves all of a ring but the edge that closes it. */
    void sweep(double[] values, Work work) {
        for (int row = 0; row < size(); row++) {
            work.checkpoint(row);
            double sum = values[row];
            for (int entry = firstEntries[row], end = firstEntries[row + 1];
                    entry < end && columns[entry] < row;
                    entry++) {
                sum += shares[entry] * values[columns[entry]];
            }
            values[row] = sum;
        }
    }
}
