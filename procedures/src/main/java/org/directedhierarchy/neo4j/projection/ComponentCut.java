package org.directedhierarchy.neo4j.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.neo4j.message.Show;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;

/** Cuts the component to analyse out of the selected graph, and says what was left out. */
final class ComponentCut {
    private static final int AUTO_FEWEST_NODES = 10;
    private static final int AUTO_LEAST_PERCENT = 5;

    private final Digraph graph;
    private final long[] nodeIds;
    private final List<String> warnings;
    private final Work work;

    ComponentCut(Digraph graph, long[] nodeIds, List<String> warnings, Work work) {
        this.graph = graph;
        this.nodeIds = nodeIds;
        this.warnings = new ArrayList<>(warnings);
        this.work = work;
    }

    Network take(ComponentChoice choice) {
        return switch (choice) {
            case ALL -> whole(choice);
            case WEAK -> largest(Components.weak(graph, work), choice);
            case STRONG -> largest(Components.strong(graph, work), choice);
            case AUTO -> take(hasLargeStrongComponent() ? ComponentChoice.STRONG : ComponentChoice.WEAK);
        };
    }

    private boolean hasLargeStrongComponent() {
        long strong = Components.strong(graph, work).size(0);
        return strong >= AUTO_FEWEST_NODES
                && 100 * strong
                        >= (long) AUTO_LEAST_PERCENT
                                * Components.weak(graph, work).size(0);
    }

    private Network whole(ComponentChoice choice) {
        return new Network(graph, nodeIds, new long[0], choice, List.copyOf(warnings));
    }

    private Network largest(Components components, ComponentChoice choice) {
        if (components.count() == 1) {
            return whole(choice);
        }
        if (components.size(0) == 1) {
            throw new InputException("No edge to analyse: the network has no cycle, so every STRONG component is a"
                    + " single node. Use component: 'WEAK'.");
        }
        long[] inside = new long[components.size(0)];
        long[] outside = new long[nodeIds.length - inside.length];
        int insideCount = 0;
        for (int node = 0; node < nodeIds.length; node++) {
            if (components.componentOf(node) == 0) {
                inside[insideCount++] = nodeIds[node];
            } else {
                outside[node - insideCount] = nodeIds[node];
            }
        }
        warnings.add(leftOut(outside.length, choice));
        return new Network(components.subgraph(0, work), inside, outside, choice, List.copyOf(warnings));
    }

    private String leftOut(int count, ComponentChoice choice) {
        return String.format(
                Locale.ROOT,
                "%,d of the %s selected %s left out, being outside the largest %s",
                count,
                Show.count(nodeIds.length, "node"),
                count == 1 ? "was" : "were",
                choice == ComponentChoice.STRONG
                        ? "strong component. Use component: 'WEAK' to cover more of the network."
                        : "weak component. To cover them, select them on their own, or use component: 'ALL' with"
                                + " trophic or magnetic.");
    }
}
