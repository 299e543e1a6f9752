package org.directedhierarchy.selection;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * What a source knows of a network beyond its merged graph.
 *
 * @param firstTime of the relationships kept; null without times
 * @param parts graphs on the same nodes, each of some of the relationships. Those that a key such as
 *     {@code drawProperty} marks go by that key's name.
 * @param events present if {@code inTimeOrder} asked for them
 */
public record Particulars(
        @Nullable Object firstTime,
        @Nullable Object lastTime,
        long filteredRelationshipCount,
        Map<String, Digraph> parts,
        Optional<Events> events) {
    public static final Particulars NONE = new Particulars(null, null, 0, Map.of(), Optional.empty());

    public Particulars withParts(Map<String, Digraph> others) {
        return new Particulars(firstTime, lastTime, filteredRelationshipCount, others, events);
    }

    /** The same of the largest of the components. */
    public Particulars inLargest(Components components, int nodeCount, Work work) {
        if (parts.isEmpty() && events.isEmpty()) {
            return this;
        }
        int[] inside = new int[nodeCount];
        for (int node = 0, next = 0; node < nodeCount; node++) {
            inside[node] = components.componentOf(node) == 0 ? next++ : -1;
        }
        Map<String, Digraph> cut = new HashMap<>();
        parts.forEach((name, part) -> cut.put(name, cut(part, inside, components.size(0), work)));
        return new Particulars(
                firstTime, lastTime, filteredRelationshipCount, cut, events.map(all -> new Renumbered(all, inside)));
    }

    private static Digraph cut(Digraph part, int[] inside, int nodeCount, Work work) {
        DigraphBuilder builder = new DigraphBuilder(part.isWeighted() ? Aggregation.SUM : Aggregation.SINGLE);
        for (int node = 0; node < inside.length; node++) {
            work.checkpoint(node);
            for (int edge = part.firstEdge(node); inside[node] >= 0 && edge < part.endEdge(node); edge++) {
                if (inside[part.target(edge)] >= 0) {
                    builder.add(inside[node], inside[part.target(edge)], part.weight(edge));
                }
            }
        }
        return builder.build(nodeCount, work);
    }

    private record Renumbered(Events all, int[] inside) implements Events {
        @Override
        public int size() {
            return all.size();
        }

        @Override
        public int source(int event) {
            return inside[all.source(event)];
        }

        @Override
        public int target(int event) {
            return inside[all.target(event)];
        }

        @Override
        public double weight(int event) {
            return all.weight(event);
        }

        @Override
        public Object time(int event) {
            return all.time(event);
        }

        @Override
        public long id(int event) {
            return all.id(event);
        }
    }
}
