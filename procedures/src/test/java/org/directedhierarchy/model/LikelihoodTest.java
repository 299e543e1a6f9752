package org.directedhierarchy.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.generate.ModelDraw;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.testing.Formulas;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

class LikelihoodTest {
    private static final Work WORK = Work.sequential();
    private static final double G = 0.2;

    enum Form {
        PERIODIC(1, false),
        LINEAR(1, false),
        WEIGHTED_LINEAR(1, true),
        KERNEL(3, false),
        WEIGHTED_KERNEL(2, true);

        final int dimensions;
        final boolean weighted;

        Form(int dimensions, boolean weighted) {
            this.dimensions = dimensions;
            this.weighted = weighted;
        }

        double[] shift() {
            return Arrays.copyOf(new double[] {1, -0.5, 0}, dimensions);
        }

        Model model(double[][] x) {
            return this == PERIODIC ? new PeriodicModel(x[0], G) : new KernelModel(x, shift(), weighted);
        }

        double[][] positions(int count, long seed) {
            SplittableRandom random = new SplittableRandom(seed).split();
            return Stream.generate(() -> random.doubles(count, 0, this == PERIODIC ? 2 * Math.PI : 3)
                            .toArray())
                    .limit(dimensions)
                    .toArray(double[][]::new);
        }

        Digraph graph(int count, long seed) {
            Digraph graph = Graphs.connected(count, 2 * count, seed);
            return weighted ? Weights.scaled(Graphs.weighted(graph, 2, seed), WORK) : graph;
        }

        double printedLogLikelihood(Digraph graph, double[][] x, double gamma) {
            return this == PERIODIC
                    ? Formulas.periodicLogLikelihood(Graphs.matrix(graph), x[0], G, gamma)
                    : Formulas.kernelLogLikelihood(Graphs.matrix(graph), x, shift(), gamma, weighted);
        }

        double printedObjective(Digraph graph, double[][] x) {
            return this == PERIODIC
                    ? Formulas.frustration(Graphs.matrix(graph), x[0], G)
                    : Formulas.kernelObjective(Graphs.matrix(graph), x, shift());
        }
    }

    @Property(tries = 200, seed = "1")
    void equalsThePrintedFormula(
            @ForAll Form form,
            @ForAll @IntRange(min = 2, max = 80) int count,
            @ForAll @DoubleRange(max = 100) double gamma,
            @ForAll long seed) {
        Digraph graph = form.graph(count, seed);
        double[][] x = form.positions(count, seed);
        Likelihood likelihood = Likelihood.of(graph, form.model(x), WORK);
        double expected = form.printedLogLikelihood(graph, x, gamma);
        assertThat(likelihood.at(gamma).logLikelihood()).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
        assertThat(likelihood.objective(form == Form.PERIODIC ? ModelKind.PERIODIC : ModelKind.DISTANCE))
                .isCloseTo(form.printedObjective(graph, x), withinPercentage(1e-7));
    }

    @Property(tries = 30, seed = "2")
    void overAllPermutationsALowerObjectiveIsAHigherLikelihood(
            @ForAll Form form, @ForAll @DoubleRange(min = 0.1, max = 50) double gamma, @ForAll long seed) {
        Digraph graph = form.graph(6, seed);
        double[][] fixed = form.positions(6, seed);
        List<double[]> scores = new ArrayList<>();
        Formulas.forEachPermutation(6, order -> {
            double[][] x = Arrays.stream(fixed)
                    .map(axis -> Arrays.stream(order)
                            .mapToDouble(place -> axis[place])
                            .toArray())
                    .toArray(double[][]::new);
            double logLikelihood =
                    Likelihood.of(graph, form.model(x), WORK).at(gamma).logLikelihood();
            scores.add(new double[] {form.printedObjective(graph, x), logLikelihood});
        });
        scores.sort(Comparator.comparingDouble(score -> score[0]));
        assertThat(scores).hasSize(720);
        for (int index = 1; index < scores.size(); index++) {
            double rise = scores.get(index)[0] - scores.get(index - 1)[0];
            double fall = scores.get(index - 1)[1] - scores.get(index)[1];
            assertThat(fall).isGreaterThan(rise > 1e-7 ? 0 : -1e-9);
        }
    }

    @Property(tries = 60, seed = "3")
    void eachFitFindsWhatItsMethodAsksFor(
            @ForAll Form form, @ForAll @DoubleRange(min = 1, max = 40) double truth, @ForAll long seed) {
        double[][] x = form.positions(60, seed);
        Digraph graph = ModelDraw.of(form.model(x), truth, seed, WORK);
        Likelihood likelihood = Likelihood.of(graph, form.model(x), WORK);

        Fit best = likelihood.fit(GammaFit.MLE);
        for (double factor : new double[] {0.99, 1.01}) {
            assertThat(form.printedLogLikelihood(graph, x, factor * best.gamma()))
                    .isLessThan(best.logLikelihood());
        }
        assertThat(likelihood.fit(GammaFit.GRID).gamma())
                .isEqualTo(Collections.max(
                        Likelihood.GRID,
                        Comparator.comparingDouble(gamma -> form.printedLogLikelihood(graph, x, gamma))));
        assertThat(likelihood.fit(GammaFit.DENSITY).expectedEdges())
                .isCloseTo(Weights.total(graph, WORK), withinPercentage(1e-6));
    }

    @Test
    void saysWhenNoGammaMatchesTheDensity() {
        Digraph complete = Graphs.of(0, 1, 1, 0, 0, 2, 2, 0, 1, 2, 2, 1);
        Fit tooDense = Likelihood.of(complete, KernelModel.linear(new double[3], false), WORK)
                .fit(GammaFit.DENSITY);
        assertThat(tooDense.gamma()).isZero();
        assertThat(tooDense.warning("linear")).get().asString().contains("too few");

        // Nine pairs cost nothing, and each has an even chance of an edge at any γ.
        Model twoLayers = KernelModel.linear(new double[] {0, 0, 0, 1, 1, 1}, false);
        Fit tooSparse = Likelihood.of(Graphs.of(0, 5), twoLayers, WORK).fit(GammaFit.DENSITY);
        assertThat(tooSparse.expectedEdges()).isEqualTo(4.5);
        assertThat(tooSparse.warning("linear")).get().asString().contains("too many");
    }

    @Test
    void positionsAgainstTheEdgesFitAtGammaZero() {
        Fit fit = Likelihood.of(Graphs.path(2), KernelModel.linear(new double[] {1, 0}, false), WORK)
                .fit(GammaFit.MLE);
        assertThat(fit.gamma()).isZero();
        assertThat(fit.logLikelihood()).isCloseTo(-2 * Math.log(2), within(1e-15));
    }

    @Test
    void spaceHasALimitOnNodesThatALineHasNot() {
        double[] axis = new double[KernelModel.MAX_NODES_IN_SPACE + 1];
        assertThatThrownBy(() -> new KernelModel(new double[][] {axis, axis}, new double[2], false).pairSum(WORK))
                .hasMessageContaining("20000")
                .hasMessageContaining("20001");
        assertThat(KernelModel.linear(axis, false).expectedEdgeCount(0, WORK)).isEqualTo(20_001 * 10_000.0);
    }
}
