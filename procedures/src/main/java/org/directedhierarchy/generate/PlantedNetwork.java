package org.directedhierarchy.generate;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;

/**
 * A sparse network with a planted line or cycle of groups, or with neither. It has exactly the edges asked for, and
 * its groups are scattered over the node numbers.
 */
public record PlantedNetwork(Digraph graph, int[] groups) {
    /** With groups as equal in size as can be. */
    public static PlantedNetwork of(PlantedOptions options, Work work) {
        int k = options.clusterCount();
        if (options.nodeCount() < k) {
            throw new InputException("nodeCount is " + options.nodeCount() + ", too few for a clusterCount of " + k
                    + ". Every group needs a node.");
        }
        int[] groupSizes = new int[k];
        Arrays.setAll(groupSizes, group -> options.nodeCount() / k + (group < options.nodeCount() % k ? 1 : 0));
        return of(options, groupSizes, work);
    }

    /** With groups of the given sizes, which must add up to the node count. */
    public static PlantedNetwork of(PlantedOptions options, int[] groupSizes, Work work) {
        work.phase("drawing edges");
        return new PlantedDraw(options, groupSizes, work).draw();
    }

    /** The peak heap, the finished graph included. */
    public static long bytes(PlantedOptions options) {
        long drawnEdges = Long.BYTES * options.edgeCount() * 3 / 2;
        long placesAndGroups = 2L * Integer.BYTES * options.nodeCount();
        long appetites = 3L * Double.BYTES * options.nodeCount();
        return DigraphBuilder.bytes(options.nodeCount(), options.edgeCount(), false)
                + drawnEdges
                + placesAndGroups
                + appetites;
    }
}
