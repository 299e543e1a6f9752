package org.directedhierarchy.benchmark.accuracy;

import java.util.List;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/**
 * A network whose structure is known.
 *
 * @param clusterCount the planted number of groups, or 0 where there is none to find
 * @param rings the members of each cycle that was planted in a part of the network
 */
record Trial(Digraph graph, Structure structure, int clusterCount, List<int[]> rings) {
    Trial(Digraph graph, Structure structure, int clusterCount) {
        this(graph, structure, clusterCount, List.of());
    }

    Trial with(Digraph other) {
        return new Trial(other, structure, clusterCount, rings);
    }

    Digraph largestComponent() {
        Work work = Work.sequential();
        return Components.weak(graph, work).subgraph(0, work);
    }
}
