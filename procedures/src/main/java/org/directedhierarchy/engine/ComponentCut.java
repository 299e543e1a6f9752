package org.directedhierarchy.engine;

import java.util.Locale;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.Particulars;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;

/** Cuts the component to analyse out of the selected graph, and says what was left out. */
final class ComponentCut {
    private static final int AUTO_FEWEST_NODES = 10;
    private static final int AUTO_LEAST_PERCENT = 5;

    private final Digraph graph;
    private final long[] nodeIds;
    private final Warnings warnings;
    private final Particulars particulars;
    private final Work work;

    private final boolean couldTakeAll;

    ComponentCut(Source.Selected selected, boolean couldTakeAll, Work work) {
        this.couldTakeAll = couldTakeAll;
        this.graph = selected.graph();
        this.nodeIds = selected.nodeIds();
        this.warnings = selected.warnings();
        this.particulars = selected.particulars();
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
        return new Network(graph, nodeIds, new long[0], choice, warnings, particulars);
    }

    private Network largest(Components components, ComponentChoice choice) {
        if (components.count() == 1) {
            return whole(choice);
        }
        if (components.size(0) == 1) {
            throw new InputException(Diagnostic.of(
                            "noCycle",
                            "No edge to analyse: the network has no cycle, so every STRONG component is a single node.")
                    .advise("Use ", term(ComponentChoice.WEAK), "."));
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

        return new Network(
                components.subgraph(0, work),
                inside,
                outside,
                choice,
                warnings.and(leftOut(outside.length, choice)),
                particulars.inLargest(components, nodeIds.length, work));
    }

    private Diagnostic leftOut(int count, ComponentChoice choice) {
        Diagnostic finding = Diagnostic.of(
                "nodesLeftOut",
                Amounts.count(count) + " of the " + Amounts.count(nodeIds.length, "node") + " selected "
                        + (count == 1 ? "was" : "were") + " left out, being outside the largest "
                        + choice.name().toLowerCase(Locale.ROOT) + " component.");
        if (choice == ComponentChoice.STRONG) {
            return finding.advise("Use ", term(ComponentChoice.WEAK), " to cover more of the network.");
        }
        Diagnostic advised = finding.advise("To cover them, select them on their own.");
        return couldTakeAll ? advised.advise("Or use ", term(ComponentChoice.ALL), ".") : advised;
    }

    private static Term term(ComponentChoice choice) {
        return Term.setting(SubgraphKeys.COMPONENT.name(), choice);
    }
}
