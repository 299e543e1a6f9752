package org.directedhierarchy.benchmark.accuracy;

import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/**
 * A network whose structure is known.
 *
 * @param clusterCount the planted number of groups, or 0 where there is none to find
 */
record Trial(Digraph graph, Structure structure, int clusterCount) {
    Trial with(Digraph other) {
        return new Trial(other, structure, clusterCount);
    }

    Digraph largestComponent() {
        Work work = Work.sequential();
        return Components.weak(graph, work).subgraph(0, work);
    }
}
