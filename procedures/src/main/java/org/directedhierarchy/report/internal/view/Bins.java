package org.directedhierarchy.report.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.GroupFlows;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.work.Work;

/** Nodes gathered into a few bins, and the edges between the bins by heading. */
public final class Bins {
    private final Nodes nodes;
    private final int[] sizes;
    private final int[] busiest;
    private final Map<Heading, GroupFlows> byHeading = new EnumMap<>(Heading.class);

    private final boolean weighted;

    /** All the edges of one heading from one bin to another, which weigh 1 each in a network without weights. */
    public record Flow(int from, int to, Heading heading, double weight) {}

    public Bins(int count, IntUnaryOperator binOfNode, Placement placement, Nodes nodes, Work work) {
        this.nodes = nodes;
        weighted = placement.graph().isWeighted();
        sizes = new int[count];
        busiest = new int[count];

        int[] bins = IntStream.range(0, nodes.count()).map(binOfNode).toArray();

        for (int node = 0; node < bins.length; node++) {
            int bin = bins[node];
            if (sizes[bin]++ == 0 || nodes.degree(node) > nodes.degree(busiest[bin])) {
                busiest[bin] = node;
            }
        }
        for (Heading heading : Heading.values()) {
            byHeading.put(
                    heading,
                    GroupFlows.of(
                            placement.graph(),
                            bins,
                            count,
                            (source, edge) -> placement.heading(edge) == heading,
                            work));
        }
    }

    public int count() {
        return sizes.length;
    }

    public int size(int bin) {
        return sizes[bin];
    }

    public int largestSize() {
        return Arrays.stream(sizes).max().orElseThrow();
    }

    /** Of a bin that is not empty. */
    public int busiest(int bin) {
        return busiest[bin];
    }

    /** Of a bin that is not empty. */
    public String describe(int bin) {
        String name = nodes.name(busiest[bin]);
        return sizes[bin] == 1 ? name : Amounts.count(sizes[bin], "node") + ", the busiest being " + name;
    }

    public int edges(int from, int to, Heading heading) {
        return Objects.requireNonNull(byHeading.get(heading)).count(from, to);
    }

    public int edges(int from, int to) {
        return edges(from, to, Heading.NEITHER) + edges(from, to, Heading.ALONG) + edges(from, to, Heading.AGAINST);
    }

    /** What a flow's size is. */
    public String measure() {
        return weighted ? "weight of the edges" : "number of edges";
    }

    /** With weights, what flows one way beyond what flows back; and otherwise the edges. */
    public double netFlow(int from, int to) {
        double net = byHeading.values().stream()
                .mapToDouble(flows -> flows.weight(from, to) - flows.weight(to, from))
                .sum();
        return weighted ? Math.max(0, net) : edges(from, to);
    }

    /** The flows between different bins, the largest first. */
    public List<Flow> flows() {
        List<Flow> flows = new ArrayList<>();
        for (Heading heading : Heading.values()) {
            for (int from = 0; from < count(); from++) {
                for (int to = 0; to < count(); to++) {
                    if (from != to && edges(from, to, heading) > 0) {
                        flows.add(new Flow(
                                from,
                                to,
                                heading,
                                Objects.requireNonNull(byHeading.get(heading)).weight(from, to)));
                    }
                }
            }
        }
        flows.sort(Comparator.comparingDouble(Flow::weight).reversed());
        return flows;
    }
}
