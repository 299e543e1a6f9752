package org.directedhierarchy.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

class PlantedNetworkTest {
    @Property(tries = 50, seed = "1")
    void withoutStraysEveryEdgeStepsToTheNextGroup(
            @ForAll boolean periodic,
            @ForAll @IntRange(min = 3, max = 8) int k,
            @ForAll boolean hubs,
            @ForAll long seed) {
        PlantedStructure structure = periodic ? PlantedStructure.PERIODIC : PlantedStructure.LINEAR;
        PlantedNetwork network = draw(new PlantedOptions(structure, 400, 10, k, 0, 0, hubs, seed));
        int closing = countSteps(network, step -> step == 1 - k);
        assertThat(countSteps(network, step -> step == 1) + closing)
                .isEqualTo(2_000)
                .isEqualTo(network.graph().edgeCount());
        assertThat(closing > 0).isEqualTo(periodic);
    }

    @Test
    void strayEdgesJoinRandomNodes() {
        PlantedNetwork network = draw(new PlantedOptions(PlantedStructure.PERIODIC, 10_000, 20, 4, 0.2, 0, false, 1));
        // Each of 20,000 strays stays in its group with probability 1/4: a standard deviation of 61.
        assertThat(countSteps(network, step -> step == 0)).isCloseTo(5_000, within(250));
        assertThat(countSteps(network, step -> Math.abs(step) == 2)).isCloseTo(5_000, within(250));
    }

    @Test
    void twoWayPairsComeOnTopAndStayInsideGroups() {
        PlantedNetwork network = draw(new PlantedOptions(PlantedStructure.LINEAR, 300, 10, 3, 0, 0.2, false, 1));
        assertThat(network.graph().edgeCount()).isEqualTo(1_500 + 2 * 300);
        assertThat(countSteps(network, step -> step == 0)).isEqualTo(2 * 300);
    }

    @Test
    void hubsHaveManyTimesTheMeanDegree() {
        assertThat(largestOutDegree(false)).isLessThan(30);
        assertThat(largestOutDegree(true)).isGreaterThan(150);
    }

    @Test
    void theSeedDecidesTheNetwork() {
        assertThat(matrix(1)).isEqualTo(matrix(1)).isNotEqualTo(matrix(2));
    }

    @Test
    void withoutADegreeSpreadASeedKeepsItsReleasedNetwork() {
        assertThat(fingerprint(false)).isEqualTo(-1216245193);
        assertThat(fingerprint(true)).isEqualTo(1219858963);
    }

    @Test
    void aDegreeSpreadGivesLogNormalAppetitesForSendingAndReceivingIndependently() {
        Digraph graph = draw(new PlantedOptions(PlantedStructure.NONE, 20_000, 20, 2, 0, 0, false, 1, 0.5))
                .graph();
        double[] out = IntStream.range(0, 20_000).mapToDouble(graph::outDegree).toArray();
        double[] in = IntStream.of(graph.inDegrees(Work.sequential()))
                .asDoubleStream()
                .toArray();
        // Poisson counts about log-normal means of 10.
        double variance = 10 + 100 * Math.expm1(0.5 * 0.5);
        assertThat(varianceAboutTen(out)).isCloseTo(variance, within(3.0));
        assertThat(varianceAboutTen(in)).isCloseTo(variance, within(3.0));
        assertThat(IntStream.range(0, 20_000)
                                .mapToDouble(node -> out[node] * in[node])
                                .sum()
                        / 20_000)
                .isCloseTo(100, within(1.0));
    }

    @Test
    void moreEdgesThanFitAreRefused() {
        assertThatThrownBy(() -> draw(new PlantedOptions(PlantedStructure.LINEAR, 10, 6, 2, 0, 0, false, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("30 relationships between groups, but there is room for 25");
    }

    private static double varianceAboutTen(double[] degrees) {
        return Arrays.stream(degrees)
                        .map(degree -> (degree - 10) * (degree - 10))
                        .sum()
                / degrees.length;
    }

    private static int fingerprint(boolean hubs) {
        Digraph graph = draw(new PlantedOptions(PlantedStructure.PERIODIC, 200, 8, 4, 0.2, 0.1, hubs, 7))
                .graph();
        return IntStream.range(0, graph.edgeCount())
                .map(graph::target)
                .boxed()
                .toList()
                .hashCode();
    }

    private static double[][] matrix(long seed) {
        return Graphs.matrix(draw(new PlantedOptions(PlantedStructure.NONE, 50, 6, 2, 0, 0.1, true, seed))
                .graph());
    }

    private static int largestOutDegree(boolean hubs) {
        Digraph graph = draw(new PlantedOptions(PlantedStructure.NONE, 10_000, 20, 2, 0, 0, hubs, 1))
                .graph();
        return IntStream.range(0, graph.nodeCount())
                .map(node -> graph.endEdge(node) - graph.firstEdge(node))
                .max()
                .orElseThrow();
    }

    private static int countSteps(PlantedNetwork network, IntPredicate chosen) {
        Digraph graph = network.graph();
        int[] groups = network.groups();
        return (int) IntStream.range(0, groups.length)
                .flatMap(node -> IntStream.range(graph.firstEdge(node), graph.endEdge(node))
                        .map(edge -> groups[graph.target(edge)] - groups[node]))
                .filter(chosen)
                .count();
    }

    private static PlantedNetwork draw(PlantedOptions options) {
        return PlantedNetwork.of(options, Work.sequential());
    }
}
