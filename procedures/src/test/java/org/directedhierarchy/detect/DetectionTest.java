package org.directedhierarchy.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.magnetic.MagneticOptions;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.magnetic.Normalization;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.verdict.internal.Split;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionTest {
    @Property(tries = 12, seed = "1")
    void aCycleIsFoundWithItsGroupsAndPeriod(
            @ForAll @IntRange(min = 3, max = 6) int k, @ForAll boolean weighted, @ForAll long seed) {
        Digraph plain = planted(PlantedStructure.PERIODIC, 400, k, seed);
        Digraph graph = weighted ? Graphs.weighted(plain, 2, seed) : plain;
        Detection result = detect(graph);
        Detection.Cycle cycle = Objects.requireNonNull(result.cycle());

        assertThat(result.structure()).isEqualTo(Structure.PERIODIC);
        assertThat(cycle.period()).isCloseTo(k, within(0.2));
        assertThat(result.explanation()).startsWith("The network is a cycle of " + k + " groups");
        if (result.evidence() == Detection.Evidence.EVENTS) {
            assertThat(result.cycles().cycles().get(0).stages())
                    .isEqualTo(cycle.phases().clusters());
            return;
        }
        assertThat(result.explanation()).matches(".*\\d\\d% of 2,\\d+ .*\\.");
        MagneticOptions refined = new MagneticOptions(1.0 / k, Normalization.REGULARIZED, true, SolverOptions.DEFAULT);
        MagneticPhases free = MagneticPhases.of(graph, refined, Work.sequential());
        Cycle stages = result.cycles().cycles().get(0);
        for (int node : stages.members()) {
            assertThat(cycle.phases().clusters()[node]).isEqualTo(stages.stageOf(node));
            if (free.clusters()[node] == stages.stageOf(node)) {
                assertThat(cycle.phases().phases()[node]).isEqualTo(free.phases()[node]);
            }
        }
    }

    @Test
    void aLongLineIsNotTakenForTheCycleThatItCanBeWoundInto() {
        Detection result = detect(planted(PlantedStructure.LINEAR, 1_000, 14, 1));
        assertThat(result.periodicAccuracy()).isGreaterThan(result.linearAccuracy());
        assertThat(result.structure()).isEqualTo(Structure.LINEAR);
        assertThat(result.cycle()).isNull();
    }

    @Test
    void aCycleLongerThanAnyTriedAsksForMoreClusters() {
        Digraph graph = planted(PlantedStructure.PERIODIC, 700, 7, 1);
        assertThat(detect(graph).explanation()).contains("a cycle of 7 groups");
        DetectOptions shorter = new DetectOptions(List.of(3, 4, 5, 6), 0, SolverOptions.DEFAULT);
        assertThat(Detection.of(graph, shorter, Work.sequential()).warnings())
                .anyMatch(warning -> warning.contains("Run again with 7"));
        Detection again =
                Detection.of(graph, new DetectOptions(List.of(6, 7, 8), 0, SolverOptions.DEFAULT), Work.sequential());
        assertThat(again.explanation()).contains("a cycle of 7 groups");
        assertThat(again.warnings()).isEmpty();
    }

    @Test
    void randomDirectionsShowNothing() {
        Detection result = detect(Graphs.connected(500, 3_000, 1));
        assertThat(result.structure()).isEqualTo(Structure.NONE);
        assertThat(result.linearAccuracy()).isCloseTo(0.5, within(0.04));
        assertThat(result.explanation()).startsWith("The network shows neither");
    }

    @Test
    void aTreeIsUndecidedButPerfectlyLayered() {
        Detection result = detect(Graphs.connected(500, 0, 1));
        assertThat(result.structure()).isEqualTo(Structure.UNDECIDED);
        assertThat(result.testedPairs()).isEqualTo(499);
        assertThat(result.linearAccuracy()).isEqualTo(0.5);
        assertThat(result.explanation()).contains("nothing to test", "perfectly layered");
    }

    @Test
    void aChainOfTrianglesIsNoCycleAndItsLevelsAreNeverBelowChance() {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int edge = 0; edge < 900; edge++) {
            builder.add(edge / 3 * 2 + edge % 3, edge / 3 * 2 + (edge + 1) % 3);
        }

        Detection result = detect(builder.build(601, Work.sequential()));

        assertThat(result.structure()).isIn(Structure.NONE, Structure.UNDECIDED);
        assertThat(result.linearAccuracy()).isEqualTo(0.5);
        assertThat(result.explanation()).doesNotContain("%");
    }

    @Property(tries = 150, seed = "3")
    void smallCountedNetworksGetStrengthsThatAreShares(
            @ForAll @IntRange(min = 3, max = 30) int nodeCount,
            @ForAll @IntRange(min = 1, max = 2_000) int events,
            @ForAll @IntRange(max = 10) int tenthsAhead,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.COUNT);
        builder.add(0, 1);
        for (int left = events, node = 1; left > 0; left--) {
            int next = random.nextInt(10) < tenthsAhead
                    ? (node + 1 + 3 * random.nextInt(4)) % nodeCount
                    : random.nextInt(nodeCount);
            builder.add(node, next);
            node = next;
        }
        Work work = Work.sequential();

        Detection result =
                detect(Components.weak(builder.build(nodeCount, work), work).subgraph(0, work));

        assertThat(List.of(
                        result.ladderStrength(),
                        result.cycleStrength(),
                        result.ladderStrength() + result.cycleStrength()))
                .allMatch(value -> value >= 0 && value <= 1);
        assertThat(result.cycles().cycles())
                .allMatch(cycle -> cycle.pValue() <= 0.01 && cycle.closure() > 0 && cycle.strength() <= 1);
        assertThat(result.cycle() == null || Double.isFinite(result.cycle().period()))
                .isTrue();
    }

    @Test
    void manySeparateCyclesOfThreeGroupsAreThreeGroups() {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int node = 0; node < 360; node++) {
            for (int place = 0; place < 4; place++) {
                builder.add(node, node / 12 * 12 + (node + 1) % 3 + 3 * place);
            }
            builder.add(node / 12 * 12, Math.min(348, node / 12 * 12 + 12));
        }

        Detection result = detect(builder.build(360, Work.sequential()));

        assertThat(result.explanation()).startsWith("The network is a cycle of 3 groups, in 30 separate parts");
        int[] clusters = Objects.requireNonNull(result.cycle()).phases().clusters();
        for (int node = 0; node < 360; node++) {
            assertThat(clusters[node]).isEqualTo((clusters[node / 12 * 12] + node) % 3);
        }
    }

    @Test
    void aCountedCycleOutweighsTheFaintLadderOfItsDegrees() {
        SplittableRandom random = new SplittableRandom(1);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.COUNT);
        for (int left = 60_000; left > 0; left--) {
            int source = random.nextInt(100);
            int target = random.nextInt(100);
            if (random.nextDouble() < (target % 4 == (source + 1) % 4 ? 1 : 0.4) * (target < 50 ? 1 : 0.7)) {
                builder.add(source, target);
            }
        }

        Detection result = detect(builder.build(100, Work.sequential()));

        assertThat(result.linearPValue()).isLessThan(0.025);
        assertThat(result.explanation())
                .startsWith("The network is a cycle of 4 groups")
                .contains("with a strength of 0.0");
        assertThat(result.warnings()).isEmpty();
    }

    /** The leans alone are too faint here to tell eight groups from four or seven. */
    @Test
    void aLongCountedCycleShowsAlsoInWhereItsEventsCrowd() {
        for (int seed = 0; seed < 3; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            DigraphBuilder builder = new DigraphBuilder(Aggregation.COUNT);
            for (int node = 0; builder.size() < 24_000; ) {
                int next = random.nextInt(240);
                if (next % 8 == (node + 1) % 8 || random.nextBoolean()) {
                    builder.add(node, next);
                    node = next;
                }
            }

            assertThat(detect(builder.build(240, Work.sequential())).explanation())
                    .startsWith("The network is a cycle of 8 groups");
        }
    }

    /** Steps favour the next quarter of a circle, which six stages fit about as well as seven. */
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2})
    void aCountedCycleWithoutGroupsWarnsThatItsLengthIsACloseCall(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.COUNT);
        for (int left = 40_000; left > 0; left--) {
            int source = random.nextInt(100);
            int target = random.nextInt(100);
            if (Math.floorMod(target - source, 100) < 25 || random.nextBoolean()) {
                builder.add(source, target);
            }
        }

        Detection result = detect(builder.build(100, Work.sequential()));

        assertThat(result.structure()).isEqualTo(Structure.PERIODIC);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("number of stages is a close call"));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 6})
    void aSparseCycleIsFoundThoughAFifthOfItsEdgesRunBack(int k) {
        SplittableRandom random = new SplittableRandom(k);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int edge = 0; edge < 3_600; edge++) {
            int source = random.nextInt(900);
            int group = Math.floorMod(source + (random.nextInt(5) == 0 ? -1 : 1), k);
            builder.add(source, random.nextInt(10) == 0 ? random.nextInt(900) : random.nextInt(900 / k) * k + group);
        }
        Work work = Work.sequential();

        assertThat(detect(Components.weak(builder.build(900, work), work).subgraph(0, work))
                        .explanation())
                .startsWith("The network is a cycle of " + k + " groups");
    }

    @Test
    void aSingleRingIsUndecided() {
        Detection result = detect(Graphs.ring(300));
        assertThat(result.structure()).isEqualTo(Structure.UNDECIDED);
        assertThat(result.explanation()).contains("incoherence is 1.00");
    }

    @Test
    void twoWayPairsHaveNoDirectionToTest() {
        Detection result = detect(Graphs.of(0, 1, 1, 0, 1, 2, 2, 1));
        assertThat(result.testedPairs()).isZero();
        assertThat(result.explanation()).contains("no direction to test");
    }

    @Property(tries = 200, seed = "2")
    void tinyNetworksGetFiniteFiguresAndHiddenPairsNeverSayNeither(
            @ForAll @IntRange(min = 2, max = 12) int nodeCount,
            @ForAll @IntRange(max = 40) int extraEdges,
            @ForAll @IntRange(max = 12) int decades,
            @ForAll long seed) {
        Detection result = detect(Graphs.weighted(Graphs.connected(nodeCount, extraEdges, seed), decades, seed));

        assertThat(result.structure() != Structure.NONE || result.evidence() == Detection.Evidence.EVENTS)
                .isTrue();
        assertThat(result.convergence().converged()).isTrue();
        assertThat(List.of(
                        result.linearAccuracy(),
                        result.periodicAccuracy(),
                        result.linearPValue(),
                        result.periodicPValue()))
                .allMatch(value -> value >= 0 && value <= 1);
    }

    @Test
    void aLargeNetworkIsTestedOnOneFoldWithTheSameResultAtAnyConcurrency() {
        Digraph graph = planted(PlantedStructure.PERIODIC, 9_000, 5, 1);
        Detection result = detect(graph);
        assertThat(result.testedPairs())
                .isEqualTo(DirectedPairs.of(
                                Split.of(graph, 0, 0, Work.sequential()).hidden(), Work.sequential())
                        .edgeCount());
        assertThat(Detection.of(graph, DetectOptions.DEFAULT, new Work(4, Supervisor.none())))
                .usingRecursiveComparison()
                .isEqualTo(result);
    }

    private static Digraph planted(PlantedStructure structure, int nodeCount, int k, long seed) {
        Work work = Work.sequential();
        PlantedOptions options = new PlantedOptions(structure, nodeCount, 12, k, 0.1, 0, false, seed);
        return Components.weak(PlantedNetwork.of(options, work).graph(), work).subgraph(0, work);
    }

    private static Detection detect(Digraph graph) {
        return Detection.of(graph, DetectOptions.DEFAULT, Work.sequential());
    }
}
