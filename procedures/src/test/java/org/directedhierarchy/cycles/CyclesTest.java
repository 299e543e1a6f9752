package org.directedhierarchy.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

class CyclesTest {
    private static final int NODES = 600;
    private static final int STAGE_SIZE = 8;

    @Property(tries = 10, seed = "1")
    void aRingAmongRandomEdgesIsFoundWithItsStages(
            @ForAll @IntRange(min = 3, max = 7) int stageCount, @ForAll long seed) {
        Digraph graph = withRings(seed, stageCount);
        List<Cycle> found = find(graph, CycleOptions.DEFAULT).cycles();

        assertThat(found).extracting(Cycle::stageCount).containsExactly(stageCount);
        Cycle ring = found.get(0);
        int members = stageCount * STAGE_SIZE;
        assertThat(ring.members().length).isLessThanOrEqualTo(members + STAGE_SIZE);
        for (int node = 0; node < members; node++) {
            assertThat(ring.stageOf(node)).isEqualTo((ring.stageOf(0) + node / STAGE_SIZE) % stageCount);
        }
    }

    @Property(tries = 8, seed = "2")
    void forwardEdgesGoOneStageAheadAndBelongToOneCycle(@ForAll long seed) {
        Digraph graph = withRings(seed, 3, 5);
        List<Cycle> found = find(graph, CycleOptions.DEFAULT).cycles();

        assertThat(found).extracting(Cycle::stageCount).containsExactly(5, 3);
        assertThat(found.stream().flatMapToInt(cycle -> Arrays.stream(cycle.forwardEdges())))
                .doesNotHaveDuplicates();
        for (Cycle cycle : found) {
            assertThat(cycle.share()).isEqualTo((double) cycle.forwardEdges().length / graph.edgeCount());
            for (int edge : cycle.forwardEdges()) {
                assertThat(cycle.stageOf(graph.target(edge)))
                        .isEqualTo((cycle.stageOf(graph.source(edge)) + 1) % cycle.stageCount());
            }
        }
    }

    @Property(tries = 100, seed = "3")
    void smallRandomNetworksHoldNoCycle(
            @ForAll @IntRange(min = 2, max = 60) int nodeCount,
            @ForAll @IntRange(max = 120) int extraEdges,
            @ForAll long seed) {
        assertThat(find(Graphs.connected(nodeCount, extraEdges, seed), CycleOptions.DEFAULT)
                        .cycles())
                .isEmpty();
    }

    @Test
    void weightsAloneCanShowTheDirection() {
        Digraph oneWay = withRings(1, 4);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SUM);
        for (int edge = 0; edge < oneWay.edgeCount(); edge++) {
            builder.add(oneWay.source(edge), oneWay.target(edge), 3);
            builder.add(oneWay.target(edge), oneWay.source(edge), 1);
        }
        Digraph twoWay = builder.build(NODES, Work.sequential());

        assertThat(find(twoWay, CycleOptions.DEFAULT).cycles())
                .extracting(Cycle::stageCount)
                .containsExactly(4);
        assertThat(find(twoWay.unweighted(), CycleOptions.DEFAULT).cycles()).isEmpty();
    }

    @Test
    void aCycleThatIsTooLongIsNamedAndNotPassedOffAsAShorterOne() {
        Cycles found = find(withRings(1, 8), new CycleOptions(8, 4, 0, SolverOptions.DEFAULT));

        assertThat(found.cycles()).isEmpty();
        assertThat(found.diagnostics().texts()).singleElement().asString().contains("8 stages", "maxStages");
    }

    @Test
    void theResultIsTheSameAtAnyConcurrency() {
        PlantedOptions options = new PlantedOptions(PlantedStructure.PERIODIC, 40_000, 16, 5, 0.2, 0, false, 1, 1);
        Digraph graph = PlantedNetwork.of(options, Work.sequential()).graph();
        Cycles alone = find(graph, CycleOptions.DEFAULT);

        assertThat(alone.cycles()).extracting(Cycle::stageCount).containsExactly(5);
        assertThat(Cycles.of(graph, CycleOptions.DEFAULT, new Work(4, Supervisor.none())))
                .usingRecursiveComparison()
                .isEqualTo(alone);
    }

    private static Cycles find(Digraph graph, CycleOptions options) {
        return Cycles.of(graph, options, Work.sequential());
    }

    /** Three random edges a node. The first nodes form the rings, each with edges to 6 of the 8 in the next stage. */
    private static Digraph withRings(long seed, int... stageCounts) {
        SplittableRandom random = new SplittableRandom(seed);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int edge = 0; edge < 3 * NODES; edge++) {
            builder.add(random.nextInt(NODES), random.nextInt(NODES));
        }
        int first = 0;
        for (int stageCount : stageCounts) {
            for (int member = 0; member < stageCount * STAGE_SIZE; member++) {
                int nextStage = first + (member / STAGE_SIZE + 1) % stageCount * STAGE_SIZE;
                for (int place : random.ints(0, STAGE_SIZE).distinct().limit(6).toArray()) {
                    builder.add(first + member, nextStage + place);
                }
            }
            first += stageCount * STAGE_SIZE;
        }
        return builder.build(NODES, Work.sequential());
    }
}
