package org.directedhierarchy.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.directedhierarchy.compare.CompareOptions;
import org.directedhierarchy.compare.Comparison;
import org.directedhierarchy.compare.Curves;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.magnetic.MagneticOptions;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.magnetic.Normalization;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large networks take shortcuts, which must give what the long way gives. */
class LargeNetworksTest {
    private static final Work WORK = new Work(2, Supervisor.none());

    @ParameterizedTest
    @CsvSource({"PERIODIC, 4, true", "PERIODIC, 7, false", "LINEAR, 4, true", "LINEAR, 15, false"})
    void theVerdictIsThePlantedOneAndThePhasesThoseOfTheEigenvectorRefined(
            PlantedStructure structure, int groups, boolean hubs) {
        Digraph graph = planted(structure, 30_000, groups, hubs);

        Detection found = Detection.of(graph, DetectOptions.DEFAULT, WORK);

        assertThat(found.structure().name()).isEqualTo(structure.name());
        assertThat(found.cycles().cycles())
                .map(Cycle::stageCount)
                .isEqualTo(structure == PlantedStructure.PERIODIC ? List.of(groups) : List.of());
        if (found.cycle() != null) {
            MagneticPhases free = MagneticPhases.of(
                    graph,
                    new MagneticOptions(1.0 / groups, Normalization.REGULARIZED, true, SolverOptions.DEFAULT),
                    WORK);
            double[] phases = found.cycle().phases().phases();
            assertThat(IntStream.range(0, phases.length)
                            .mapToDouble(
                                    node -> Math.cos(phases[node] - phases[0] - free.phases()[node] + free.phases()[0]))
                            .average()
                            .orElseThrow())
                    .isGreaterThan(0.98);
        }
    }

    /** The curves solve every k in full. */
    @Test
    void theComparisonIsThatOfAllItsCandidates() {
        Digraph graph = planted(PlantedStructure.PERIODIC, 2 * Work.BLOCK + 500, 4, false);

        Comparison quick = Comparison.of(graph, CompareOptions.DEFAULT, WORK);
        Comparison full =
                Curves.of(graph, CompareOptions.DEFAULT, List.of(1.0), WORK).comparison();

        assertThat(quick.phases().phases()).isEqualTo(full.phases().phases());
        assertThat(quick.logLikelihoodRatio()).isEqualTo(full.logLikelihoodRatio());
    }

    private static Digraph planted(PlantedStructure structure, int nodeCount, int groups, boolean hubs) {
        Digraph graph = PlantedNetwork.of(new PlantedOptions(structure, nodeCount, 20, groups, 0.2, 0, hubs, 12), WORK)
                .graph();
        return Components.weak(graph, WORK).subgraph(0, WORK);
    }
}
