package org.directedhierarchy.report.internal.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.directedhierarchy.collect.internal.TopK;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.NetDirection;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.magnetic.EdgeTurn;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.trophic.EdgeClimb;
import org.directedhierarchy.work.Work;

/** Nodes at their levels or their phases, and which way each edge then points. */
public final class Placement {
    public static final int LISTED = 10;

    private static final Comparator<Offender> WORST_FIRST =
            Comparator.comparingDouble(Offender::cost).reversed().thenComparingInt(Offender::edge);

    private final Digraph graph;
    private final double[] values;
    private final int[] order;
    private final Map<Heading, String> headingNames;
    private final Heading[] headings;
    private final Map<Heading, Long> counts = new EnumMap<>(Heading.class);
    private final TopK<Offender> offenders = new TopK<>(LISTED, WORST_FIRST);

    /** An edge against the flow, and its weighted share of the misfit. */
    public record Offender(int source, int edge, double advance, double cost) {}

    private Placement(Digraph graph, double[] values, int[] order, Map<Heading, String> headingNames) {
        this.graph = graph;
        this.values = values;
        this.order = order;
        this.headingNames = headingNames;
        this.headings = new Heading[graph.edgeCount()];
    }

    public static Placement ofLevels(Digraph graph, double[] levels, Work work) {
        Placement placement = new Placement(graph, levels, rising(levels), names("Upward", "Downward", "On one level"));
        for (int node = 0; node < levels.length; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                work.checkpoint(edge);
                EdgeClimb climb = EdgeClimb.of(graph, levels, node, edge);
                placement.record(
                        new Offender(node, edge, climb.advance(), graph.weight(edge) * climb.cost()),
                        climb.downward(),
                        climb.advance() > Ranks.TIE);
            }
        }
        return placement;
    }

    public static Placement ofPhases(Digraph graph, MagneticPhases found, Work work) {
        double[] phases = found.phases();
        Placement placement =
                new Placement(graph, phases, fromWidestGap(phases), names("Forward", "Backward", "Two-way or neither"));
        for (int node = 0; node < phases.length; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                work.checkpoint(edge);
                EdgeTurn turn = EdgeTurn.of(graph, phases, found.g(), node, edge);
                boolean forward = Math.sin(turn.advance()) > Ranks.TIE && NetDirection.isOneWay(graph, node, edge);
                placement.record(
                        new Offender(node, edge, turn.advance(), graph.weight(edge) * turn.cost()),
                        turn.backward(),
                        forward);
            }
        }
        return placement;
    }

    public Digraph graph() {
        return graph;
    }

    public double value(int node) {
        return values[node];
    }

    /** The nodes from the lowest level, or round the circle from its widest gap. */
    public int[] order() {
        return order;
    }

    /** The value of the last node in the order. */
    public double highest() {
        return values[order[order.length - 1]];
    }

    public Heading heading(int edge) {
        return headings[edge];
    }

    public long count(Heading heading) {
        return counts.computeIfAbsent(
                heading,
                wanted -> Arrays.stream(headings).filter(wanted::equals).count());
    }

    /** Such as "Downward: 6 edges". */
    public String describe(Heading heading) {
        return headingNames.get(heading) + ": " + Amounts.count(count(heading), "edge");
    }

    /** The few edges that most go against the flow, the worst first. */
    public List<Offender> offenders() {
        return offenders.inOrder();
    }

    // Rounding lets nodes that differ only by noise keep their own order.
    private static int[] rising(double[] values) {
        return Order.by(
                Arrays.stream(values).map(value -> Math.rint(value / Ranks.TIE)).toArray());
    }

    // Cutting the circle there splits no cluster, and unwinds a ladder from its foot.
    private static int[] fromWidestGap(double[] phases) {
        int[] order = rising(phases);
        int first = 0;
        double widest = phases[order[0]] + Angles.FULL_TURN - phases[order[order.length - 1]];
        for (int place = 1; place < order.length; place++) {
            double gap = phases[order[place]] - phases[order[place - 1]];
            if (gap > widest + Ranks.TIE) {
                widest = gap;
                first = place;
            }
        }
        return IntStream.concat(Arrays.stream(order, first, order.length), Arrays.stream(order, 0, first))
                .toArray();
    }

    private static Map<Heading, String> names(String along, String against, String neither) {
        return Map.of(Heading.ALONG, along, Heading.AGAINST, against, Heading.NEITHER, neither);
    }

    private void record(Offender edge, boolean against, boolean along) {
        if (against) {
            headings[edge.edge()] = Heading.AGAINST;
            offenders.offer(edge);
        } else {
            headings[edge.edge()] = along ? Heading.ALONG : Heading.NEITHER;
        }
    }
}
