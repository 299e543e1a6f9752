package org.directedhierarchy.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/** Nodes gathered into a few bins, and the edges between the bins by heading. */
final class Bins {
    private final Nodes nodes;
    private final int[] sizes;
    private final int[] busiest;
    private final int[][] along;
    private final int[][] against;
    private final int[][] neither;

    /** All the edges of one heading from one bin to another. */
    record Flow(int from, int to, Heading heading, int edges) {}

    Bins(int count, IntUnaryOperator binOfNode, Placement placement, Nodes nodes, Work work) {
        this.nodes = nodes;
        sizes = new int[count];
        busiest = new int[count];
        along = new int[count][count];
        against = new int[count][count];
        neither = new int[count][count];
        int[] bins = IntStream.range(0, nodes.count()).map(binOfNode).toArray();
        Digraph graph = placement.graph();
        for (int node = 0; node < bins.length; node++) {
            int bin = bins[node];
            if (sizes[bin]++ == 0 || nodes.degree(node) > nodes.degree(busiest[bin])) {
                busiest[bin] = node;
            }
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                work.checkpoint(edge);
                table(placement.heading(edge))[bin][bins[graph.target(edge)]]++;
            }
        }
    }

    int count() {
        return sizes.length;
    }

    int size(int bin) {
        return sizes[bin];
    }

    int largestSize() {
        return Arrays.stream(sizes).max().orElseThrow();
    }

    /** Of a bin that is not empty. */
    int busiest(int bin) {
        return busiest[bin];
    }

    /** Of a bin that is not empty. */
    String describe(int bin) {
        String name = nodes.name(busiest[bin]);
        return sizes[bin] == 1 ? name : Numbers.count(sizes[bin], "node") + ", the busiest being " + name;
    }

    int edges(int from, int to, Heading heading) {
        return table(heading)[from][to];
    }

    int edges(int from, int to) {
        return edges(from, to, Heading.NEITHER) + edges(from, to, Heading.ALONG) + edges(from, to, Heading.AGAINST);
    }

    /** The flows between different bins, the largest first. */
    List<Flow> flows() {
        List<Flow> flows = new ArrayList<>();
        for (Heading heading : Heading.values()) {
            for (int from = 0; from < count(); from++) {
                for (int to = 0; to < count(); to++) {
                    if (from != to && edges(from, to, heading) > 0) {
                        flows.add(new Flow(from, to, heading, edges(from, to, heading)));
                    }
                }
            }
        }
        flows.sort(Comparator.comparingInt(Flow::edges).reversed());
        return flows;
    }

    private int[][] table(Heading heading) {
        return switch (heading) {
            case ALONG -> along;
            case AGAINST -> against;
            case NEITHER -> neither;
        };
    }
}
