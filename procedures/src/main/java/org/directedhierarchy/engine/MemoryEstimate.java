package org.directedhierarchy.engine;

import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;

/**
 * The heap that the stages of a call need, in bytes.
 *
 * @param reading the peak while the network is read
 * @param holding the network itself, from then on
 * @param computing what the analysis adds to that
 * @param writing what storing the results adds to both
 */
public record MemoryEstimate(long reading, long holding, long computing, long writing) {
    public static final MemoryEstimate NOTHING = new MemoryEstimate(0, 0, 0, 0);

    /** The default collector rounds each large array up to whole regions. */
    private static final double ROUNDING_SHARE = 0.2;

    /** For a call that stores nothing. */
    public static MemoryEstimate of(Analysis<?> analysis, Config config, NetworkSize size) {
        long holding = holdingBytes(size);
        long arrays = analysis.bytes(size, config);
        return new MemoryEstimate(
                readingBytes(size), holding, arrays + (long) (ROUNDING_SHARE * (holding + arrays)), 0);
    }

    /** The peak while edges are merged, or while the component is cut out. */
    public static long readingBytes(NetworkSize size) {
        long merging = DigraphBuilder.bytes(size.nodes(), size.edges(), size.weighted());
        long cutting = 2 * holdingBytes(size) + Components.bytes(size.nodes());
        return Math.max(merging, cutting);
    }

    static long holdingBytes(NetworkSize size) {
        long nodeIds = Long.BYTES * size.nodes();
        return Digraph.bytes(size.nodes(), size.edges(), size.weighted()) + nodeIds;
    }

    /** With what a door keeps beside the network, from the start to the end. */
    public MemoryEstimate keeping(long bytes) {
        return new MemoryEstimate(reading + bytes, holding + bytes, computing, writing);
    }

    /**
     * With the cost of storing the results.
     *
     * @param staged what the changes take while the call still holds its own memory
     * @param committing what they take once that is given back
     */
    public MemoryEstimate storing(long staged, long committing) {
        return new MemoryEstimate(reading, holding, computing, Math.max(staged, committing - holding - computing));
    }

    /** What is needed even if the component turns out to be tiny. */
    public long least() {
        return holding;
    }

    public long most() {
        return Math.max(reading, holding + computing + writing);
    }
}
