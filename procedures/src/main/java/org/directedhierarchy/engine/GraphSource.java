package org.directedhierarchy.engine;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A network that is already in memory. Its nodes' ids are their numbers, and their one property is their name. Of the
 * keys that choose a subgraph, only {@code orientation} and {@code component} have an effect. It has no properties to filter by, and no
 * times, so it refuses the keys that need them.
 */
public record GraphSource(Digraph graph, IntFunction<String> names) implements Source {
    /** With each node named by its number. */
    public GraphSource(Digraph graph) {
        this(graph, Integer::toString);
    }

    @Override
    public Selected read(Config config, Reservation memory, Work work) {
        if (config.isGiven(SelectionKeys.TIME_PROPERTY)
                || Stream.of(SelectionKeys.RELATIONSHIP_FILTER, SelectionKeys.NODE_FILTER)
                        .anyMatch(
                                filter -> !config.find(filter).orElse(List.of()).isEmpty())) {
            throw new InputException(
                    "A graph in memory has no properties to filter by, and no times. Add only the edges"
                            + " that count to its builder.");
        }
        if (config.isGiven(SourceKeys.PATTERN)
                || config.isGiven(SourceKeys.NETWORK)
                || SourceKeys.mergedBy(config).isPresent()) {
            throw new InputException(
                    "A graph in memory is its own source of edges, and has no properties to group by.");
        }
        NetworkSize size = NetworkSize.of(graph);
        if (size.edges() == 0) {
            boolean loops = IntStream.range(0, graph.nodeCount()).anyMatch(node -> graph.selfLoopWeight(node) > 0);
            throw new InputException(Diagnostic.of(
                    "noEdge",
                    "No edge to analyse: the network has ",
                    loops ? "only self-loops, which say nothing of a hierarchy." : "none."));
        }
        memory.add(MemoryEstimate.readingBytes(size));
        boolean reversed = config.get(SubgraphKeys.ORIENTATION) == Orientation.REVERSE;
        return new Selected(
                reversed ? graph.reversed(work) : graph,
                LongStream.range(0, size.nodes()).toArray(),
                size,
                Warnings.NONE);
    }

    @Override
    public @Nullable Object property(long nodeId, String property) {
        return property.equals("name") ? names.apply((int) nodeId) : null;
    }
}
