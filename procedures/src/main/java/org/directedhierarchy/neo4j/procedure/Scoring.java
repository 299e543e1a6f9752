package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Locale;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.model.Fit;
import org.directedhierarchy.model.Likelihood;
import org.directedhierarchy.model.Model;
import org.directedhierarchy.model.ModelKind;
import org.directedhierarchy.model.Weights;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.ModelKeys;
import org.directedhierarchy.neo4j.projection.NetworkSize;
import org.directedhierarchy.work.InputException;

/** A network's score under a model, as the keys in {@link ModelKeys#SCORING} ask for it. */
record Scoring(Fit fit, double objective, List<String> warnings) {
    /** Takes a graph from {@link #withUnitWeights}. */
    static Scoring of(Digraph graph, Model model, ModelKind kind, Call call) {
        call.work().phase("summing over pairs");
        Config config = call.config();
        Likelihood likelihood = Likelihood.of(graph, model, call.work());
        Fit fit = config.find(ModelKeys.GAMMA)
                .map(likelihood::at)
                .orElseGet(() -> likelihood.fit(config.get(ModelKeys.GAMMA_FIT)));
        return new Scoring(
                fit,
                likelihood.objective(kind),
                fit.warning(kind.name().toLowerCase(Locale.ROOT)).stream().toList());
    }

    static long bytes(NetworkSize size, Config config) {
        boolean copies = size.weighted() && config.get(ModelKeys.SCALE_WEIGHTS);
        return Likelihood.bytes(size.nodes()) + (copies ? Double.BYTES * size.edges() : 0);
    }

    /** The graph with its weights in [0, 1]: scaled if the caller asked for that, and otherwise checked. */
    static Digraph withUnitWeights(Digraph graph, Call call) {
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
