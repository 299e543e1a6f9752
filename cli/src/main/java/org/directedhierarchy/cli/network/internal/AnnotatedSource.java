package org.directedhierarchy.cli.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import org.directedhierarchy.cli.internal.annotate.Annotations;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.flag.internal.FlagSource;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.selection.internal.Coverage;
import org.directedhierarchy.selection.internal.Events;
import org.directedhierarchy.selection.internal.NodeKeys;
import org.directedhierarchy.selection.internal.Selecting;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** A file's network with {@link Annotations}, for a call with this configuration. */
public record AnnotatedSource(FileSource file, Annotations annotations, Config config)
        implements Source, Selecting, FlagSource {
    @Override
    public @Nullable Object property(long nodeId, String property) {
        String name = file.names().get((int) nodeId);
        return property.equals("name") ? name : annotations.property(name);
    }

    @Override
    public Digraph flagged(Key<String> key, Network network, Work work) {
        Digraph graph = network.graph();
        boolean reversed = config.get(SubgraphKeys.ORIENTATION) == Orientation.REVERSE;
        BitSet flags = new BitSet();
        annotations.flag(config.get(key), (from, to) -> {
            int source = node(reversed ? to : from, network);
            int target = node(reversed ? from : to, network);
            int edge = source < 0 || target < 0 ? -1 : graph.findEdge(source, target);
            if (edge >= 0) {
                flags.set(edge);
            }
            return edge >= 0 || (source >= 0 && source == target && graph.selfLoopWeight(source) > 0);
        });
        return graph.filter((source, edge) -> flags.get(edge), work);
    }

    /** Negative if the network has no node of this name. */
    private int node(String name, Network network) {
        return Arrays.binarySearch(network.nodeIds(), Collections.binarySearch(file.names(), name, NodeKeys.BY_NAME));
    }

    @Override
    public Selected read(Config sameConfig, Reservation memory, Work work) {
        return file.read(sameConfig, memory, work);
    }

    @Override
    public Coverage coverage() {
        return file.coverage();
    }

    @Override
    public Events events() {
        return file.events();
    }

    @Override
    public long[] eventNodeIds() {
        return file.eventNodeIds();
    }

    @Override
    public long idOf(@Nullable Object node, Term key) {
        return file.idOf(node, key);
    }
}
