package org.directedhierarchy.cli.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.file.EdgeList;
import org.directedhierarchy.cli.internal.annotate.Annotations;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.Assembly;
import org.directedhierarchy.selection.internal.Criteria;
import org.directedhierarchy.selection.internal.FlagKeys;
import org.directedhierarchy.selection.internal.NodeKeys;
import org.directedhierarchy.selection.internal.ScoreKeys;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A file's network as the engine's source, assembled once for all of a command's analyses. A node's id is its place
 * among the names.
 */
public record FileSource(Selected selected, List<String> names, Annotations annotations) implements Source {
    /** Throws an {@link InputException} if no edge is left. */
    public static FileSource of(EdgeList rows, NodeNumbering numbering, Config config) {
        Work work = Work.sequential();
        try (Reservation memory = work.reserve(0)) {
            Assembly assembly =
                    Assembly.of(config, Criteria.of(config), 0, rows.size(), Assembly.Listener.NONE, memory);
            for (int row = 0; row < rows.size(); row++) {
                assembly.add(
                        numbering.node(rows.source(row)),
                        numbering.node(rows.target(row)),
                        rows.weight(row),
                        Time.of(rows.time(row)),
                        ScoreKeys.flags(rows.isDraw(row), rows.host(row)),
                        row);
            }
            assembly.countFiltered(rows.filteredCount());
            return new FileSource(
                    assembly.finish(new Named(numbering.names().size()), "the network has none", Warnings.NONE, work),
                    numbering.names(),
                    name -> null);
        }
    }

    public Digraph graph() {
        return selected.graph();
    }

    /** The rows that make up the graph, before repeats were merged. */
    public long rowCount() {
        return selected.size().edges();
    }

    /** The rows that say again what another has said. */
    public long repeatCount() {
        return rowCount()
                - graph().edgeCount()
                - IntStream.range(0, graph().nodeCount())
                        .filter(node -> graph().selfLoopWeight(node) > 0)
                        .count();
    }

    public FileSource unweighted() {
        return new FileSource(
                new Selected(
                        graph().unweighted(),
                        selected.nodeIds(),
                        selected.size(),
                        selected.warnings(),
                        selected.particulars()),
                names,
                annotations);
    }

    public FileSource annotated(Annotations more) {
        return new FileSource(selected, names, more);
    }

    @Override
    public Selected read(Config config, Reservation memory, Work work) {
        NetworkSize size = NetworkSize.of(graph());
        memory.add(MemoryEstimate.readingBytes(size));
        Map<String, Digraph> parts = new HashMap<>(selected.particulars().parts());
        FlagKeys.given(config)
                .forEach(flag -> parts.computeIfAbsent(flag.name(), any -> marked(config.get(flag), config, work)));
        return new Selected(
                graph(),
                selected.nodeIds(),
                size,
                selected.warnings(),
                selected.particulars().withParts(parts));
    }

    @Override
    public @Nullable Object property(long nodeId, String property) {
        String name = names.get((int) nodeId);
        return property.equals("name") ? name : annotations.property(name);
    }

    @Override
    public long idOf(@Nullable Object node, Term key) {
        String name = String.valueOf(node);
        int id = Collections.binarySearch(names, name, NodeKeys.BY_NAME);
        if (id < 0) {
            throw new InputException(Diagnostic.of(
                    "unknownNode",
                    "There is no node " + Words.quoted(name) + " for ",
                    key,
                    "."
                            + Nearest.suggestion(name, names)
                                    .map(words -> " " + words)
                                    .orElse("")));
        }
        return id;
    }

    @Override
    public Optional<Object> node(long nodeId) {
        return Optional.of(names.get((int) nodeId));
    }

    /** The edges that a file beside the network names. */
    private Digraph marked(String property, Config config, Work work) {
        boolean reversed = config.get(SubgraphKeys.ORIENTATION) == Orientation.REVERSE;
        BitSet marks = new BitSet();
        annotations.flag(property, (from, to) -> {
            int source = node(reversed ? to : from);
            int target = node(reversed ? from : to);
            int edge = source < 0 || target < 0 ? -1 : graph().findEdge(source, target);
            if (edge >= 0) {
                marks.set(edge);
            }
            return edge >= 0 || (source >= 0 && source == target && graph().selfLoopWeight(source) > 0);
        });
        return graph().filter((source, edge) -> marks.get(edge), work);
    }

    /** Negative if the graph has no node of this name. */
    private int node(String name) {
        return Arrays.binarySearch(selected.nodeIds(), Collections.binarySearch(names, name, NodeKeys.BY_NAME));
    }

    /** Names are in their final order already. */
    private record Named(@Override int size) implements Assembly.Nodes {
        @Override
        public Assembly.Numbering number(IntPredicate isKept, int count, Work work) {
            int[] kept = IntStream.range(0, size).filter(isKept).toArray();
            int[] nodes = new int[size];
            IntStream.range(0, count).forEach(node -> nodes[kept[node]] = node);
            return new Assembly.Numbering(IntStream.of(kept).asLongStream().toArray(), place -> nodes[place]);
        }
    }
}
