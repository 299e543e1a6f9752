package org.directedhierarchy.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

class RanksTest {
    @Test
    void keysWithinRoundingNoiseGoByNode() {
        Components one = Components.weak(Graphs.path(4), Work.sequential());
        assertThat(Ranks.of(new double[] {1 + 5e-8, 1, 1 - 2e-7, 0}, one)).containsExactly(2, 3, 1, 0);
    }

    @Test
    void eachComponentCountsFromZero() {
        Components two = Components.weak(Graphs.of(0, 2, 1, 3, 3, 4), Work.sequential());
        assertThat(Ranks.of(new double[] {9, 5, 8, 7, 6}, two)).containsExactly(1, 0, 0, 2, 1);
    }
}
