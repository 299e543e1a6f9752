package org.directedhierarchy.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.InputException;

/** A network's score under a model, as the keys in {@link ModelKeys#SCORING} ask for it. */
@API(status = INTERNAL)
public record Scoring(Fit fit, double objective, Warnings warnings) {
    /** Takes a graph from {@link #withUnitWeights}. */
    public static Scoring of(Digraph graph, Model model, ModelKind kind, Call call) {
        call.work().phase("summing over pairs");
        Config config = call.config();
        Likelihood likelihood = Likelihood.of(graph, model, call.work());
        Fit fit = config.find(ModelKeys.GAMMA)
                .map(likelihood::at)
                .orElseGet(() -> likelihood.fit(config.get(ModelKeys.GAMMA_FIT)));
        return new Scoring(
                fit,
                likelihood.objective(kind),
                new Warnings(fit.diagnostic(kind.name().toLowerCase(Locale.ROOT)).stream()
                        .toList()));
    }

    public static long bytes(NetworkSize size, Config config) {
        boolean copies = size.weighted() && config.get(ModelKeys.SCALE_WEIGHTS);
        return Likelihood.bytes(size.nodes()) + (copies ? Double.BYTES * size.edges() : 0);
    }

    /** The graph with its weights in [0, 1]: scaled if the caller asked for that, and otherwise checked. */
    public static Digraph withUnitWeights(Digraph graph, Call call) {
        if (!graph.isWeighted()) {
            return graph;
        }
        if (call.config().get(ModelKeys.SCALE_WEIGHTS)) {
            return Weights.scaled(graph, call.work());
        }
        double largest = Weights.largest(graph, call.work());
        if (largest > 1) {
            throw new InputException("The weighted model needs weights from 0 to 1, but the largest is " + largest
                    + ", with parallel relationships merged. Set `scaleWeights` to true to divide them all by it.");
        }
        return graph;
    }
}
