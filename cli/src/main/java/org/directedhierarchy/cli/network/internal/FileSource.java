package org.directedhierarchy.cli.network.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.file.EdgeList;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.flag.internal.FlagSource;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.Coverage;
import org.directedhierarchy.selection.internal.Criteria;
import org.directedhierarchy.selection.internal.Events;
import org.directedhierarchy.selection.internal.GrowingGraph;
import org.directedhierarchy.selection.internal.NodeKeys;
import org.directedhierarchy.selection.internal.Selecting;
import org.directedhierarchy.selection.internal.Sieve;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A file's network as the engine's source, with times and decay applied once for all of a command's analyses. A node's
 * id is its place among the names.
 *
 * @param keptEvents null unless the configuration asked for them
 * @param draws the part of the graph that stands for drawn games
 * @param rowCount the rows that make up the graph, before repeats were merged
 */
public record FileSource(
        Digraph graph,
        @Override long[] eventNodeIds,
        List<String> names,
        @Override Coverage coverage,
        Warnings warnings,
        @Nullable Events keptEvents,
        Digraph draws,
        long rowCount)
        implements Source, Selecting, FlagSource {

    /** Throws an {@link InputException} if no edge is left. */
    public static FileSource of(EdgeList rows, NodeNumbering numbering, Config config) {
        Work work = Work.sequential();
        try (Reservation memory = work.reserve(0)) {
            Criteria criteria = Criteria.of(config);
            GrowingGraph edges = new GrowingGraph(config, criteria, 0, rows.size(), memory);
            GrowingGraph draws = new GrowingGraph(config, criteria, 0, rows.size(), memory);
            Sieve.Sink sink = (source, target, weight, time, row) -> {
                edges.keep(source, target, weight, time, row);
                if (rows.isDraw((int) row)) {
                    draws.keep(source, target, weight, time, row);
                }
            };
            Sieve sieve = new Sieve(criteria, sink, memory);
            for (int row = 0; row < rows.size(); row++) {
                Time time = Time.of(rows.time(row));
                if (time == null || sieve.admits(time)) {
                    sieve.add(
                            numbering.node(rows.source(row)),
                            numbering.node(rows.target(row)),
                            rows.weight(row),
                            time,
                            row);
                } else {
                    sieve.drop(row);
                }
            }
            Warnings warnings = sieve.finish(work);
            int[] kept = IntStream.range(0, numbering.names().size())
                    .filter(sieve::keepsNode)
                    .toArray();
            int[] newNumbers = new int[numbering.names().size()];
            IntStream.range(0, kept.length).forEach(node -> newNumbers[kept[node]] = node);
            Digraph graph = edges.build(kept.length, node -> newNumbers[node], work);
            if (graph.edgeCount() == 0) {
                throw GrowingGraph.noEdge(sieve, edges.size(), "the network has none", warnings);
            }
            Coverage own = sieve.coverage();
            return new FileSource(
                    graph,
                    IntStream.of(kept).asLongStream().toArray(),
                    numbering.names(),
                    new Coverage(
                            own.firstTime(), own.lastTime(), own.filteredRelationshipCount() + rows.filteredCount()),
                    warnings,
                    edges.events(),
                    draws.build(kept.length, node -> newNumbers[node], work),
                    edges.size());
        }
    }

    public FileSource unweighted() {
        return new FileSource(graph.unweighted(), eventNodeIds, names, coverage, warnings, null, draws, rowCount);
    }

    /** The rows that say again what another has said. */
    public long repeatCount() {
        return rowCount
                - graph.edgeCount()
                - IntStream.range(0, graph.nodeCount())
                        .filter(node -> graph.selfLoopWeight(node) > 0)
                        .count();
    }

    @Override
    public Selected read(Config config, Reservation memory, Work work) {
        NetworkSize size = NetworkSize.of(graph);
        memory.add(MemoryEstimate.readingBytes(size));
        return new Selected(graph, eventNodeIds, size, warnings);
    }

    @Override
    public @Nullable Object property(long nodeId, String property) {
        return property.equals("name") ? names.get((int) nodeId) : null;
    }

    /** A row's only flag is that it was drawn. */
    @Override
    public Digraph flagged(Key<String> key, Network network, Work work) {
        DigraphBuilder inside = new DigraphBuilder(Aggregation.SUM);
        for (int edge = 0; edge < draws.edgeCount(); edge++) {
            int source = Arrays.binarySearch(network.nodeIds(), eventNodeIds[draws.source(edge)]);
            int target = Arrays.binarySearch(network.nodeIds(), eventNodeIds[draws.target(edge)]);
            if (source >= 0 && target >= 0) {
                inside.add(source, target, draws.weight(edge));
            }
        }
        return inside.build(network.nodeIds().length, work);
    }

    @Override
    public Events events() {
        return Objects.requireNonNull(keptEvents);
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
}
