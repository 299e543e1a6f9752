package org.directedhierarchy.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.testing.Formulas;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AssignmentTest {
    private static final Work WORK = Work.sequential();

    @ParameterizedTest
    @EnumSource
    void findsTheBruteForceOptimumOfSmallGraphs(Shape shape) {
        int optimal = 0;
        for (int seed = 0; seed < 60; seed++) {
            int nodeCount = 3 + seed % 6;
            Digraph plain = Graphs.connected(nodeCount, seed % 5 * nodeCount / 2, seed);
            Digraph graph = shape != Shape.CIRCLE && seed % 7 < 3 ? Graphs.weighted(plain, 2, seed) : plain;
            Lattice lattice = seed % 5 < 2
                    ? new Lattice(shape, new int[] {1, nodeCount / 2, (nodeCount - 1) / 2}, 1 / 3.0, nodeCount)
                    : Lattice.ofSingles(shape, 0.25, nodeCount);
            DoubleSummaryStatistics all = new DoubleSummaryStatistics();
            Formulas.forEachPermutation(nodeCount, order -> all.accept(cost(graph, lattice, lattice.groups(order))));
            optimal += cost(graph, lattice, assign(graph, lattice).groups()) <= all.getMin() + 1e-9 ? 1 : 0;
        }
        assertThat(optimal).isGreaterThanOrEqualTo(58);
    }

    @Property(tries = 30, seed = "1")
    void keepsTheGroupSizesAndIsNeverWorseThanItsStartAndNoSwapHelps(
            @ForAll Shape shape,
            @ForAll @IntRange(min = 2, max = 30) int nodeCount,
            @ForAll @DoubleRange(max = 0.5) double g,
            @ForAll long seed) {
        Digraph graph = Graphs.connected(nodeCount, 3 * nodeCount, seed);
        Lattice lattice = Lattice.ofSingles(shape, g, nodeCount);
        Assignment found = assign(graph, lattice);
        double cost = cost(graph, lattice, found.groups());
        assertThat(found.groups())
                .containsExactlyInAnyOrder(IntStream.range(0, nodeCount).toArray());
        assertThat(cost).isLessThanOrEqualTo(cost(graph, lattice, found.spectralGroups()));
        for (int first = 0; first < nodeCount; first++) {
            for (int second = 0; second < first; second++) {
                int[] swapped = found.groups().clone();
                swapped[first] = found.groups()[second];
                swapped[second] = found.groups()[first];
                assertThat(cost(graph, lattice, swapped)).isGreaterThan(cost - 1e-8);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void improvesALargeGraphBySampledSwaps(Shape shape) {
        Digraph graph = Graphs.connected(SwapSearch.MOST_NODES_FOR_ALL_PAIRS + 500, 8_000, 1);
        Lattice lattice = Lattice.ofSingles(shape, 0.25, graph.nodeCount());
        Assignment found = assign(graph, lattice);
        assertThat(found.groups()).doesNotHaveDuplicates();
        assertThat(cost(graph, lattice, found.groups()))
                .isLessThan(0.95 * cost(graph, lattice, found.spectralGroups()));
    }

    @Test
    void putsAChainInItsOrder() {
        Assignment found = assign(Graphs.path(5_000), Lattice.ofSingles(Shape.LINE, 0, 5_000));
        assertThat(found.groups()).isEqualTo(IntStream.range(0, 5_000).toArray());
    }

    @Test
    void recoversUnevenGroupsRoundACircle() {
        int[] sizes = {40, 300, 90, 170};
        PlantedOptions options = new PlantedOptions(PlantedStructure.PERIODIC, 600, 30, 4, 0.05, 0, false, 1);
        PlantedNetwork planted = PlantedNetwork.of(options, sizes, WORK);
        assertThat(assign(planted.graph(), new Lattice(Shape.CIRCLE, sizes, 0.25, 600))
                        .groups())
                .isEqualTo(planted.groups());
    }

    @Test
    void spreadsPointsEvenlyOverTheUnitSphere() {
        Lattice lattice = Lattice.ofSingles(Shape.SPHERE, 0, 800);
        int[] octants = new int[8];
        for (int group = 0; group < 800; group++) {
            double[] p = lattice.position(group);
            assertThat(Math.hypot(p[0], Math.hypot(p[1], p[2]))).isCloseTo(1, within(1e-12));
            octants[(p[0] > 0 ? 1 : 0) + (p[1] > 0 ? 2 : 0) + (p[2] > 0 ? 4 : 0)]++;
        }
        assertThat(Arrays.stream(octants)).allMatch(count -> Math.abs(count - 100) <= 3);
    }

    private static Assignment assign(Digraph graph, Lattice lattice) {
        return Assignment.of(graph, lattice, SolverOptions.DEFAULT, WORK);
    }

    private static double cost(Digraph graph, Lattice lattice, int[] groups) {
        return lattice.model(groups, graph.isWeighted()).cost(graph, WORK);
    }
}
