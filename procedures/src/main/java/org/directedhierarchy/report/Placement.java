package org.directedhierarchy.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.work.Work;

/** Nodes at their levels or their phases, and which way each edge then points. */
final class Placement {
    static final int LISTED = 10;

    private static final Comparator<Offender> MILDEST_FIRST =
            Comparator.comparingDouble(Offender::cost).thenComparingInt(offender -> -offender.edge());

    private final Digraph graph;
    private final double[] values;
    private final int[] order;
    private final Map<Heading, String> headingNames;
    private final Heading[] headings;
    private final Map<Heading, Long> counts = new EnumMap<>(Heading.class);
    private final PriorityQueue<Offender> offenders = new PriorityQueue<>(MILDEST_FIRST);

    /** An edge against the flow, and its weighted share of the misfit. */
    record Offender(int source, int edge, double advance, double cost) {}

    private Placement(Digraph graph, double[] values, double[] rankKeys, Map<Heading, String> headingNames) {
        this.graph = graph;
        this.values = values;
        // Rounding lets nodes that differ only by noise keep their own order.
        this.order = Order.by(Arrays.stream(rankKeys)
                .map(key -> Math.rint(key / Ranks.TIE) + 0.0)
                .toArray());
        this.headingNames = headingNames;
        this.headings = new Heading[graph.edgeCount()];
    }

    static Placement ofLevels(Digraph graph, double[] levels, Work work) {
        Placement placement = new Placement(graph, levels, levels, names("Upward", "Downward", "On one level"));
        for (int node = 0; node < levels.length; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                work.checkpoint(edge);
                double advance = levels[graph.target(edge)] - levels[node];
                if (placement.record(edge, advance) == Heading.AGAINST) {
                    placement.offer(
                            new Offender(node, edge, advance, graph.weight(edge) * (advance - 1) * (advance - 1)));
                }
            }
        }
        return placement;
    }

    static Placement ofPhases(Digraph graph, MagneticPhases found, Work work) {
        double[] phases = found.phases();
        Placement placement =
                new Placement(graph, phases, found.rankKeys(), names("Forward", "Backward", "Two-way or neither"));
        for (int node = 0; node < phases.length; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                work.checkpoint(edge);
                double advance = Angles.signed(phases[graph.target(edge)] - phases[node]);
                boolean twoWay = graph.findEdge(graph.target(edge), node) >= 0;
                if (placement.record(edge, twoWay ? 0 : Math.sin(advance)) == Heading.AGAINST) {
                    double misfit = 1 - Math.cos(advance - Angles.FULL_TURN * found.g());
                    placement.offer(new Offender(node, edge, advance, graph.weight(edge) * misfit));
                }
            }
        }
        return placement;
    }

    Digraph graph() {
        return graph;
    }

    double value(int node) {
        return values[node];
    }

    /** The nodes from the lowest level, or from the first phase. */
    int[] order() {
        return order;
    }

    Heading heading(int edge) {
        return headings[edge];
    }

    long count(Heading heading) {
        return counts.computeIfAbsent(
                heading,
                wanted -> Arrays.stream(headings).filter(wanted::equals).count());
    }

    /** Such as "Downward: 6 edges". */
    String describe(Heading heading) {
        return headingNames.get(heading) + ": " + Numbers.count(count(heading), "edge");
    }

    /** The few edges that most go against the flow, the worst first. */
    List<Offender> offenders() {
        return offenders.stream().sorted(MILDEST_FIRST.reversed()).toList();
    }

    private static Map<Heading, String> names(String along, String against, String neither) {
        return Map.of(Heading.ALONG, along, Heading.AGAINST, against, Heading.NEITHER, neither);
    }

    private Heading record(int edge, double progress) {
        Heading heading = progress > 0 ? Heading.ALONG : Heading.AGAINST;
        headings[edge] = Math.abs(progress) <= Ranks.TIE ? Heading.NEITHER : heading;

        return headings[edge];
    }

    private void offer(Offender offender) {
        if (offenders.size() < LISTED || MILDEST_FIRST.compare(offender, offenders.element()) > 0) {
            offenders.add(offender);
        }
        if (offenders.size() > LISTED) {
            offenders.remove();
        }
    }
}
