package org.directedhierarchy.neo4j.procedure;

import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.projection.NetworkSize;
import org.directedhierarchy.neo4j.projection.Projection;
import org.directedhierarchy.neo4j.store.NodeProperties;

/**
 * The heap that the stages of a call need, in bytes.
 *
 * @param reading the peak while the network is read
 * @param holding the network itself, from then on
 * @param computing what the analysis adds to that
 * @param writing what writing adds to both, or its commit once they are given back
 */
record Footprint(long reading, long holding, long computing, long writing) {
    /** The default collector rounds each large array up to whole regions. */
    private static final double ROUNDING_SHARE = 0.2;

    static Footprint of(Analysis<?> analysis, Config config, NetworkSize size) {
        long holding = Projection.heldBytes(size);
        long arrays = analysis.bytes(size, config);
        long computing = arrays + (long) (ROUNDING_SHARE * (holding + arrays));
        int properties = analysis instanceof WritableAnalysis<?> writable ? writable.propertyCount(config) : 0;
        long writing = Math.max(
                NodeProperties.bytes(size.nodes(), properties),
                NodeProperties.commitBytes(size.nodes(), properties) - holding - computing);
        return new Footprint(Projection.peakBytes(size), holding, computing, writing);
    }

    /** What is needed even if the component turns out to be tiny. */
    long least() {
        return holding;
    }

    long most() {
        return Math.max(reading, holding + computing + writing);
    }
}
