package org.directedhierarchy.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.graph.NetDirection;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.PublicData;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectionModelTest {
    @ParameterizedTest
    @CsvSource({"c-elegans, 0.459, 20", "word-adjacency, 0.383, 20", "faculty-hiring, 0.381, 10", "wiki-vote, 0.199, 1"
    })
    void logLossOnHiddenPairsIsAsLowAsTheReference(String name, double reference, int seeds) {
        Digraph graph = PublicData.network(name).graph().unweighted();

        double mean = IntStream.range(0, seeds)
                .mapToDouble(seed -> logLoss(graph, seed))
                .average()
                .orElseThrow();

        assertThat(mean).isLessThan(reference + 0.02);
    }

    /** Every pair across two groups is joined, 3 to 1 upward. So the groups lie ½ apart, and e^β = 3. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-300, 1e300})
    void theProbabilityIsTheShareOfTheWeight(double scale) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SUM);
        for (int pair = 0; pair < 100; pair++) {
            builder.add(pair / 10, 10 + pair % 10, 3 * scale);
            builder.add(10 + pair % 10, pair / 10, scale);
        }

        DirectionModel model = fit(builder.build(20, Work.sequential()), 0).result();

        assertThat(model.beta()).isCloseTo(Math.log(3), within(1e-7));
        assertThat(model.probability(0, 10)).isCloseTo(0.75, within(1e-7));
        assertThat(model.probability(10, 0)).isCloseTo(0.25, within(1e-7));
        assertThat(model.probability(0, 1)).isCloseTo(0.5, within(1e-7));
    }

    @Test
    void perfectLayersTakeBetaToItsBound() {
        Digraph layers = Graphs.of(IntStream.range(0, 25)
                .flatMap(pair -> IntStream.of(pair / 5, 5 + pair % 5))
                .toArray());

        assertThat(fit(layers, 0).result().beta()).isEqualTo(20);
    }

    @Test
    void randomDirectionsAreNotPredicted() {
        assertThat(fit(Graphs.connected(2_000, 6_000, 1), 0).result().beta()).isLessThan(0.1);
    }

    @Test
    void aForestHasNothingToLearnFrom() {
        Run<DirectionModel> run = fit(Graphs.of(0, 1, 1, 2, 3, 4), 0);

        assertThat(run.result().probability(0, 2)).isEqualTo(0.5);
        assertThat(run.result().probability(0, 3)).isNull();
        assertThat(run.warnings()).singleElement().asString().contains("every probability is ½");
    }

    @Test
    void theSameSeedGivesTheSameBetaAtAnyConcurrency() {
        Digraph graph = PublicData.network("political-blogs").graph();
        double alone = Engine.run(PredictionAnalysis.INSTANCE, graph, Map.of("concurrency", 1))
                .result()
                .beta();

        assertThat(Engine.run(PredictionAnalysis.INSTANCE, graph, Map.of("concurrency", 4))
                        .result()
                        .beta())
                .isEqualTo(alone);
        assertThat(Engine.run(PredictionAnalysis.INSTANCE, graph, Map.of("randomSeed", 1))
                        .result()
                        .beta())
                .isNotEqualTo(alone);
    }

    private static Run<DirectionModel> fit(Digraph graph, long seed) {
        return Engine.run(PredictionAnalysis.INSTANCE, graph, Map.of("component", "ALL", "randomSeed", seed));
    }

    private static double logLoss(Digraph graph, long seed) {
        double[] lots = new SplittableRandom(seed).doubles(graph.edgeCount()).toArray();
        for (int edge = 0; edge < lots.length; edge++) {
            int reverse = NetDirection.reverse(graph, graph.source(edge), edge);
            lots[edge] = lots[Math.max(edge, reverse)];
        }
        DirectionModel model = fit(graph.filter((source, edge) -> lots[edge] >= 0.2, Work.sequential()), seed)
                .result();
        double loss = 0;
        int count = 0;
        for (int edge = 0; edge < lots.length; edge++) {
            Double probability = model.probability(graph.source(edge), graph.target(edge));
            if (lots[edge] < 0.2 && probability != null) {
                loss -= Math.log(probability);
                count++;
            }
        }
        return loss / count;
    }
}
