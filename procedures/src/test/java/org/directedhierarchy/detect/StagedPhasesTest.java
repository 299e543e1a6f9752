package org.directedhierarchy.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.magnetic.MagneticOptions;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.magnetic.Normalization;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Oracles;
import org.directedhierarchy.work.Work;

class StagedPhasesTest {
    @Property(tries = 20, seed = "1")
    void movedPhasesAreScoredAfresh(@ForAll long seed, @ForAll boolean weighted) {
        Digraph plain = Graphs.connected(20, 80, seed);
        Digraph graph = weighted ? Graphs.weighted(plain, 2, seed) : plain;
        Work work = Work.sequential();
        MagneticOptions options = new MagneticOptions(0.25, Normalization.REGULARIZED, true, SolverOptions.DEFAULT);
        int[] stages = new SplittableRandom(seed).ints(graph.nodeCount(), 0, 4).toArray();

        MagneticPhases staged =
                StagedPhases.of(Laplacian.of(graph, work), MagneticPhases.of(graph, options, work), stages, work);

        assertThat(staged.clusters()).isEqualTo(stages);
        assertThat(staged.frustration()).isCloseTo(Oracles.frustration(graph, staged.phases(), 0.25), within(1e-8));
    }
}
