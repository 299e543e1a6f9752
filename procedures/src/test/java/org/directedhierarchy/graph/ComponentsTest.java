package org.directedhierarchy.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

/** Components against reachability by brute force. */
class ComponentsTest {
    private static final int NODES = 12;

    @Property(seed = "1", tries = 300)
    void nodesShareAComponentExactlyIfEachReachesTheOther(
            @ForAll @Size(max = 24) List<@IntRange(max = NODES * NODES - 1) Integer> pairs, @ForAll boolean strong) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        boolean[][] reaches = new boolean[NODES][NODES];
        for (int pair : pairs) {
            builder.add(pair / NODES, pair % NODES);
            reaches[pair / NODES][pair % NODES] = true;
            reaches[pair % NODES][pair / NODES] |= !strong;
        }
        close(reaches);
        Digraph graph = builder.build(NODES, Work.sequential());

        Components components =
                strong ? Components.strong(graph, Work.sequential()) : Components.weak(graph, Work.sequential());

        for (int first = 0; first < NODES; first++) {
            for (int second = 0; second < first; second++) {
                assertThat(components.componentOf(first) == components.componentOf(second))
                        .isEqualTo(reaches[first][second] && reaches[second][first]);
            }
            assertThat(components.nodes(components.componentOf(first)))
                    .contains(first)
                    .isSorted();
        }
    }

    @Test
    void componentsAreNumberedByNodesThenEdgesThenLowestNode() {
        Components components = Components.weak(Graphs.of(0, 1, 2, 3, 4, 5, 5, 4, 6, 7, 7, 8), Work.sequential());

        assertThat(List.of(6, 4, 0, 2)).extracting(components::componentOf).containsExactly(0, 1, 2, 3);
    }

    @Test
    void aMillionNodesInARowOverflowNoStack() {
        int million = 1_000_000;
        Digraph path = Graphs.path(million);
        Digraph ring = Graphs.ring(million);

        assertThat(Components.weak(path, Work.sequential()).count()).isEqualTo(1);
        assertThat(Components.strong(path, Work.sequential()).count()).isEqualTo(million);
        assertThat(Components.weak(ring, Work.sequential()).count()).isEqualTo(1);
        assertThat(Components.strong(ring, Work.sequential()).count()).isEqualTo(1);
    }

    /** Warshall's transitive closure. */
    private static void close(boolean[][] reaches) {
        for (int via = 0; via < NODES; via++) {
            for (int from = 0; from < NODES; from++) {
                for (int to = 0; to < NODES; to++) {
                    reaches[from][to] |= reaches[from][via] && reaches[via][to];
                }
            }
        }
    }
}
