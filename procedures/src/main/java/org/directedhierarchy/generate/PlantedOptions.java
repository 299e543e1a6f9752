package org.directedhierarchy.generate;

/**
 * A sparse planted network.
 *
 * @param averageDegree 2m / n, before any two-way pairs are added
 * @param strayShare the share of the edges that join random nodes
 * @param reciprocity extra two-way pairs inside groups, per edge
 * @param hubs whether nodes draw edges in proportion to heavy-tailed weights
 */
public record PlantedOptions(
        PlantedStructure structure,
        int nodeCount,
        double averageDegree,
        int clusterCount,
        double strayShare,
        double reciprocity,
        boolean hubs,
        long seed) {

    /** All the edges, with two for each two-way pair. */
    public long edgeCount() {
        return plantedEdgeCount() + strayEdgeCount() + 2 * pairCount();
    }

    long plantedEdgeCount() {
        return structure == PlantedStructure.NONE ? 0 : Math.round((1 - strayShare) * oneWayEdgeCount());
    }

    long strayEdgeCount() {
        return oneWayEdgeCount() - plantedEdgeCount();
    }

    // Counts stop at a size that is refused anyway, so that their sum cannot overflow.
    long pairCount() {
        return Math.min(Integer.MAX_VALUE, Math.round(reciprocity * oneWayEdgeCount()));
    }

    private long oneWayEdgeCount() {
        return Math.min(Integer.MAX_VALUE, Math.round(averageDegree * nodeCount / 2));
    }
}
