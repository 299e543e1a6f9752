package org.directedhierarchy.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;

class NetDirectionTest {
    @Property(tries = 100, seed = "1")
    void signsCompareEachEdgeWithItsReverse(@ForAll long seed, @ForAll boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        Digraph plain = Graphs.connected(12, 60, seed);
        Digraph graph = weighted ? Graphs.weighted(plain, () -> random.nextInt(1, 4)) : plain;
        double[][] a = Graphs.matrix(graph);

        byte[] signs = NetDirection.signs(graph, Work.sequential());

        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int source = graph.source(edge);
            int target = graph.target(edge);
            assertThat((int) signs[edge]).isEqualTo(Double.compare(a[source][target], a[target][source]));
        }
    }
}
