package org.directedhierarchy.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

class StrongCoreTest {
    @Test
    void leavesOutWhatOnlyFeedsOrDrainsTheHub() {
        Digraph bowTie = Graphs.of(0, 1, 1, 2, 2, 3, 3, 1, 1, 4, 4, 5, 5, 4);

        assertThat(StrongCore.of(bowTie, Work.sequential()).stream()).containsExactly(1, 2, 3);
    }

    @Test
    void givesNoNodeRatherThanPartOfALongLoop() {
        assertThat(StrongCore.of(Graphs.ring(100), Work.sequential()).stream()).isEmpty();
    }
}
