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
 */
record Footprint(long reading, long holding, long computing, long writing) {
    static Footprint of(Analysis<?> analysis, Config config, NetworkSize size) {
        long writing = analysis instanceof WritableAnalysis<?> writable
                ? NodeProperties.bytes(size.nodes(), writable.propertyCount(config))
                : 0;
        return new Footprint(
                Projection.peakBytes(size), Projection.heldBytes(size), analysis.bytes(size, config), writing);
    }

    /** What is needed even if the component turns out to be tiny. */
    long least() {
        return holding;
    }

    long most() {
        return Math.max(reading, holding + computing + writing);
    }
}
