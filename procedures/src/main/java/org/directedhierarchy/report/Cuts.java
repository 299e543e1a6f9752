package org.directedhierarchy.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.order.DependencyOrder;
import org.directedhierarchy.order.LoopFinder;
import org.directedhierarchy.report.internal.svg.Markup;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.work.Work;

/** The page's section on the edges whose removal leaves no loop. */
final class Cuts {
    private static final int MOST_LISTED = 30;
    private static final int LONGEST_LOOP_SHOWN = 12;

    private Cuts() {}

    static Markup of(Findings findings, Nodes nodes, Work work) {
        DependencyOrder order = findings.order();
        if (order == null) {
            return new Markup();
        }
        boolean weighted = findings.graph().isWeighted();
        Markup section = new Markup().element("h2", "Edges to cut").element("p", finding(order, weighted));
        if (order.cutCount() == 0 || order.cutCount() > MOST_LISTED) {
            return section;
        }
        LoopFinder loops = order.loopFinder(work);
        int columns = weighted ? 4 : 3;
        return section.add(Tables.table(
                Amounts.count(order.cutCount(), "edge") + (weighted ? ", the heaviest first" : ""),
                List.of("From", "To", "A shortest loop that it closes", "Weight")
                        .subList(0, columns),
                3,
                order.cutEdges()
                        .map(edge -> List.of(
                                        nodes.name(edge.source()),
                                        nodes.name(edge.target()),
                                        loop(loops.through(edge.source(), edge.target()), nodes),
                                        Numbers.brief(edge.weight()))
                                .subList(0, columns))));
    }

    private static String finding(DependencyOrder order, boolean weighted) {
        if (order.cutCount() == 0) {
            return "None: no path leads from a node through others and back.";
        }
        String cut = "Cutting " + Amounts.count(order.cutCount(), "edge");
        String unlisted =
                order.cutCount() > MOST_LISTED ? " That is too many for this page: the order analysis lists them." : "";
        if (weighted) {
            return cut + " of total weight " + Numbers.brief(order.backwardWeight()) + " leaves no loop, and "
                    + (order.isOptimal()
                            ? "no lighter cut will do."
                            : "no cut can weigh less than " + Numbers.brief(order.lowerBound()) + ".")
                    + unlisted;
        }
        return cut + " leaves no loop"
                + (order.isOptimal()
                        ? ", and no fewer will do."
                        : ". Fewer may do, but at least " + Amounts.count((long) order.lowerBound()) + " must go.")
                + unlisted;
    }

    static String loop(int[] loop, Nodes nodes) {
        int hidden = loop.length - LONGEST_LOOP_SHOWN;
        return Arrays.stream(loop)
                        .limit(LONGEST_LOOP_SHOWN)
                        .mapToObj(nodes::name)
                        .collect(Collectors.joining(" → "))
                + (hidden > 0 ? " → (" + Amounts.count(hidden) + " more)" : "") + " → " + nodes.name(loop[0]);
    }
}
