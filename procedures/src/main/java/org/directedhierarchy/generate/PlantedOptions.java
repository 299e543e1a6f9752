package org.directedhierarchy.generate;

import org.directedhierarchy.work.InputException;

/**
 * A sparse planted network.
 *
 * @param averageDegree 2m / n, before any two-way pairs are added
 * @param strayShare the share of the edges that join random nodes
 * @param reciprocity extra two-way pairs inside groups, per edge
 * @param hubs whether nodes draw edges in proportion to heavy-tailed weights
 * @param degreeSpread the σ of each node's log-normal appetite for sending, and of an independent one for receiving
 */
public record PlantedOptions(
        PlantedStructure structure,
        int nodeCount,
        double averageDegree,
        int clusterCount,
        double strayShare,
        double reciprocity,
        boolean hubs,
        long seed,
        double degreeSpread) {
    /** At this spread one node in a thousand already holds most of the appetite. */
    public static final double MOST_DEGREE_SPREAD = 5;

    public PlantedOptions {
        if (!(degreeSpread >= 0 && degreeSpread <= MOST_DEGREE_SPREAD)) {
            throw new InputException("degreeSpread is " + degreeSpread + ", but must lie between 0 and 5.");
        }
    }

    /** With nodes that send about as much as they receive. */
    public PlantedOptions(
            PlantedStructure structure,
            int nodeCount,
            double averageDegree,
            int clusterCount,
            double strayShare,
            double reciprocity,
            boolean hubs,
            long seed) {
        this(structure, nodeCount, averageDegree, clusterCount, strayShare, reciprocity, hubs, seed, 0);
    }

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
