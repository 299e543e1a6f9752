package org.directedhierarchy.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.model.GammaFit;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.PublicData;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    private static final Work WORK = Work.sequential();

    @ParameterizedTest
    @EnumSource(names = {"GRID", "MLE"})
    void reproducesThePublishedTable(GammaFit gammaFit) throws IOException {
        JsonNode table = new ObjectMapper()
                .readTree(PublicData.file("expected/table.json").toFile());
        assertThat(table).hasSize(13);
        for (Map.Entry<String, JsonNode> row : table.properties()) {
            Digraph whole = PublicData.network(row.getKey()).graph();
            boolean strong = row.getValue().get("component").asText().equals("STRONG");
            Digraph graph = (strong ? Components.strong(whole, WORK) : Components.weak(whole, WORK)).subgraph(0, WORK);
            Comparison found = Comparison.of(graph, options(gammaFit), WORK);
            JsonNode expected = row.getValue().get(gammaFit.name());
            assertThat(found.phases().clusterCount())
                    .as(row.getKey())
                    .isEqualTo(expected.get("clusterCount").asInt());
            Map.of(
                            "periodicLogLikelihood", found.periodic().logLikelihood(),
                            "linearLogLikelihood", found.linear().logLikelihood(),
                            "logLikelihoodRatio", found.logLikelihoodRatio(),
                            "periodicGamma", found.periodic().gamma(),
                            "linearGamma", found.linear().gamma())
                    .forEach((key, value) -> assertThat(value)
                            .as("%s of %s", key, row.getKey())
                            .isCloseTo(
                                    expected.get(key).asDouble(),
                                    withinPercentage(key.endsWith("Gamma") ? 1e-3 : 1e-5)));
        }
    }

    @Test
    void aPerfectHierarchyIsATieAndSoLinear() {
        Comparison found = Comparison.of(Graphs.path(3), CompareOptions.DEFAULT, WORK);
        assertThat(found.linear().logLikelihood()).isCloseTo(-2 * Math.log(2), within(1e-12));
        assertThat(found.periodic().logLikelihood()).isCloseTo(-2 * Math.log(2), within(1e-12));
        assertThat(found.preferredModel()).isEqualTo(Hierarchy.LINEAR);
        assertThat(found.logLikelihoodRatio()).isZero();
        assertThat(found.warnings()).hasSize(2).allMatch(warning -> warning.contains("gamma is at its bound"));
    }

    @Test
    void aTieAmongClusterCountsGoesToTheSmallestInAnyOrder() {
        CompareOptions options = new CompareOptions(List.of(6, 4, 5, 4), GammaFit.MLE, SolverOptions.DEFAULT);
        assertThat(Comparison.of(Graphs.path(2), options, WORK).phases().clusterCount())
                .isEqualTo(4);
    }

    @Test
    void aRingIsPeriodicWithAClusterForEachNode() {
        Comparison found = Comparison.of(Graphs.ring(5), CompareOptions.DEFAULT, WORK);
        assertThat(found.preferredModel()).isEqualTo(Hierarchy.PERIODIC);
        assertThat(found.phases().clusterCount()).isEqualTo(5);
        assertThat(found.periodic().logLikelihood()).isCloseTo(-5 * Math.log(2), within(1e-9));
        assertThat(found.randomLogLikelihood()).isCloseTo(5 * Math.log(0.25) + 15 * Math.log(0.75), within(1e-12));
    }

    @Test
    void aLongChainHasTheClosedFormLikelihood() {
        Comparison found = Comparison.of(Graphs.path(50_000), CompareOptions.DEFAULT, WORK);
        assertThat(found.preferredModel()).isEqualTo(Hierarchy.LINEAR);
        assertThat(found.linear().logLikelihood()).isCloseTo(-49_999 * Math.log(2), withinPercentage(1e-7));
    }

    @Test
    void pointsToDetectWhenARandomGraphFitsBetter() {
        assertThat(Comparison.of(planted(1_000), CompareOptions.DEFAULT, WORK).warnings())
                .anyMatch(warning -> warning.contains("random graph") && warning.contains("hierarchy.detect"));
    }

    @Test
    void matchesTheDensityOnRequest() {
        Digraph graph = Graphs.connected(60, 500, 1);
        Comparison found = Comparison.of(graph, options(GammaFit.DENSITY), WORK);
        assertThat(found.linear().expectedEdges()).isCloseTo(graph.edgeCount(), withinPercentage(1e-6));
    }

    @Test
    void ignoresWeights() {
        Digraph graph = Graphs.connected(60, 200, 2);
        assertThat(Comparison.of(Graphs.weighted(graph, 3, 1), CompareOptions.DEFAULT, WORK))
                .usingRecursiveComparison()
                .isEqualTo(Comparison.of(graph, CompareOptions.DEFAULT, WORK));
    }

    @ParameterizedTest
    @ValueSource(ints = {2_000, 10_000})
    void givesTheSameBitsAtAnyConcurrency(int nodeCount) {
        Digraph graph = planted(nodeCount);
        Comparison alone = Comparison.of(graph, CompareOptions.DEFAULT, WORK);
        Comparison together = Comparison.of(graph, CompareOptions.DEFAULT, new Work(3, Supervisor.none()));
        assertThat(together.periodic()).isEqualTo(alone.periodic());
        assertThat(together.linear()).isEqualTo(alone.linear());
        assertThat(together.phases().phases()).isEqualTo(alone.phases().phases());
    }

    @Test
    void stopsWhenCancelled() {
        Supervisor cancelling = new Supervisor() {
            @Override
            public void showStatus(String status) {
                if (status.contains("linear")) {
                    throw new CancellationException();
                }
            }
        };
        assertThatThrownBy(() -> Comparison.of(planted(500), CompareOptions.DEFAULT, new Work(1, cancelling)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void refusesClusterCountsThatMakeNoCycle() {
        assertThatThrownBy(() -> new CompareOptions(List.of(1, 3), GammaFit.MLE, SolverOptions.DEFAULT))
                .hasMessageContaining("`clusterCounts` is [1, 3]");
    }

    private static CompareOptions options(GammaFit gammaFit) {
        return new CompareOptions(CompareOptions.PUBLISHED_CLUSTER_COUNTS, gammaFit, SolverOptions.DEFAULT);
    }

    private static Digraph planted(int nodeCount) {
        PlantedOptions options = new PlantedOptions(PlantedStructure.PERIODIC, nodeCount, 20, 4, 0.2, 0, true, 1);
        return Components.weak(PlantedNetwork.of(options, WORK).graph(), WORK).subgraph(0, WORK);
    }
}
