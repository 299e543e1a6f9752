package org.directedhierarchy.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.directedhierarchy.compare.Candidates.Scored;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.model.Fit;
import org.directedhierarchy.model.GammaFit;
import org.directedhierarchy.model.Likelihood;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A comparison, with the likelihood against γ of every model in it.
 *
 * @param curves the periodic models by rising k, and then the linear one
 */
public record Curves(Comparison comparison, List<Curve> curves) {
    /**
     * One model's likelihood.
     *
     * @param clusterCount null for the linear model
     * @param points one for each γ asked for
     */
    public record Curve(@Nullable Integer clusterCount, List<Fit> points, Fit fitted, Fit densityMatched) {
        public Hierarchy model() {
            return clusterCount == null ? Hierarchy.LINEAR : Hierarchy.PERIODIC;
        }

        private Curve withClusterCount(int k) {
            return new Curve(k, points, fitted, densityMatched);
        }
    }

    /** The graph must be weakly connected and have an edge. Its weights are ignored. */
    public static Curves of(Digraph graph, CompareOptions options, List<Double> gammas, Work work) {
        Function<Likelihood, Curve> tracer = likelihood -> new Curve(
                null,
                gammas.stream().map(likelihood::at).toList(),
                likelihood.fit(options.gammaFit()),
                likelihood.fit(GammaFit.DENSITY));
        BestPeriodicFit best = new BestPeriodicFit();
        List<Curve> curves = new ArrayList<>();
        Scored<TrophicLevels, Curve> linear = Candidates.score(
                graph,
                options,
                tracer,
                periodic -> {
                    best.enter(periodic.positions(), periodic.score().fitted());
                    curves.add(periodic.score()
                            .withClusterCount(periodic.positions().clusterCount()));
                },
                false,
                work);
        curves.add(linear.score());
        return new Curves(best.against(linear.positions(), linear.score().fitted(), graph), List.copyOf(curves));
    }
}
