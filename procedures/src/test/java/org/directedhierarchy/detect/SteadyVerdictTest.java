package org.directedhierarchy.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.testing.PublicData;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither the seed nor the numbering of the nodes may decide a verdict in silence. */
class SteadyVerdictTest {
    private static final int SHUFFLES = 8;

    @ParameterizedTest
    @ValueSource(strings = {"influence", "us-migration", "us-input-output", "shopping-basket", "florida-bay", "ythan"})
    void aSmallPublicNetworkGetsOneVerdictOrAWarning(String name) {
        Work work = Work.sequential();
        Digraph graph = Components.weak(PublicData.network(name).graph(), work).subgraph(0, work);
        List<Detection> results = IntStream.range(0, SHUFFLES)
                .mapToObj(
                        seed -> Engine.run(DetectAnalysis.INSTANCE, renumbered(graph, seed), Map.of("randomSeed", seed))
                                .result())
                .toList();

        if (results.stream().map(Detection::structure).distinct().count() > 1) {
            assertThat(results)
                    .allMatch(result -> result.warnings().stream().anyMatch(warning -> warning.contains("close")));
        } else {
            assertThat(results)
                    .extracting(result -> result.cycles().cycles().size())
                    .containsOnly(results.get(0).cycles().cycles().size());
        }
    }

    private static Digraph renumbered(Digraph graph, long seed) {
        int[] numbers =
                Order.by(new SplittableRandom(seed).doubles(graph.nodeCount()).toArray());
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            builder.add(numbers[graph.source(edge)], numbers[graph.target(edge)]);
        }
        return builder.build(graph.nodeCount(), Work.sequential());
    }
}
