package org.directedhierarchy.neo4j.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/** Notes the {@link Origins} as they are read, from which the {@link OriginIndex} is made once the edges are known. */
final class OriginLog {
    private static final int CHUNK = 1_024;

    // An entry is the origin, and the ids of the edge's source and target.
    static final int ENTRY = 3;

    private static final long NO_NODE = -1;

    private final boolean reversed;
    private final Reservation memory;
    private final List<long[]> chunks = new ArrayList<>();
    private int size;

    OriginLog(Orientation orientation, Reservation memory) {
        this.reversed = orientation == Orientation.REVERSE;
        this.memory = memory;
    }

    /** Notes one that is no edge: it weighs 0, or was filtered out. */
    void addWithoutEdge(long origin) {
        add(origin, NO_NODE, NO_NODE);
    }

    void add(long origin, long start, long end) {
        if (origin == Origins.NONE) {
            return;
        }
        if (size % CHUNK == 0) {
            memory.add(OriginIndex.bytes(CHUNK));
            chunks.add(new long[ENTRY * CHUNK]);
        }
        long[] chunk = chunks.get(size / CHUNK);
        int at = ENTRY * (size++ % CHUNK);
        chunk[at] = origin;
        chunk[at + 1] = reversed ? end : start;
        chunk[at + 2] = reversed ? start : end;
    }

    OriginIndex index(Digraph graph, NodeLookup lookup, Work work) {
        long[] origins = distinct(entry -> field(entry, 0));
        long[] links = distinct(entry -> {
            work.checkpoint(entry);
            int source = lookup.nodeOf(field(entry, 1));
            int target = lookup.nodeOf(field(entry, 2));
            int edge = source < 0 || target < 0
                    ? OriginIndex.NO_EDGE
                    : Math.max(OriginIndex.NO_EDGE, graph.findEdge(source, target));
            return (long) Arrays.binarySearch(origins, field(entry, 0)) << Integer.SIZE | Integer.toUnsignedLong(edge);
        });
        return new OriginIndex(origins, links, graph.edgeCount());
    }

    /** In rising order. A list may name a relationship twice. */
    private long[] distinct(IntToLongFunction ofEntry) {
        long[] values = new long[size];
        Arrays.setAll(values, ofEntry);
        Arrays.sort(values);
        int kept = 0;
        for (long value : values) {
            if (kept == 0 || values[kept - 1] != value) {
                values[kept++] = value;
            }
        }
        return kept == size ? values : Arrays.copyOf(values, kept);
    }

    private long field(int entry, int field) {
        return chunks.get(entry / CHUNK)[ENTRY * (entry % CHUNK) + field];
    }
}
