package org.directedhierarchy.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.magnetic.MagneticOptions;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.magnetic.Normalization;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Whether a weakly connected network is a ladder, a cycle or neither, judged by how well levels and phases predict the
 * direction of edges that they have not seen. The null model is a fair coin for each direction. Each solve is O(m).
 *
 * @param explanation the finding and its evidence, in one sentence
 * @param cycle present exactly if the structure is periodic
 * @param levels of the whole network, whatever the structure
 */
public record Detection(
        Structure structure,
        String explanation,
        @Nullable Cycle cycle,
        double linearAccuracy,
        double periodicAccuracy,
        double linearPValue,
        double periodicPValue,
        int testedPairs,
        TrophicLevels levels,
        Convergence convergence,
        List<String> warnings) {

    /**
     * The cycle that was found.
     *
     * @param phases regularised and refined, at the chosen number of clusters
     * @param period how many edges make one turn, at their mean advance
     */
    public record Cycle(MagneticPhases phases, double period) {}

    public static Detection of(Digraph graph, DetectOptions options, Work work) {
        TrophicLevels levels = TrophicLevels.of(graph, TrophicOptions.standard(options.solver()), work);
        work.phase("predicting hidden edges");
        HeldOutTest test = HeldOutTest.of(graph, options, work);
        Verdict verdict = Verdict.of(test, () -> {
            work.phase("measuring the cycle");
            return CycleFit.of(graph, options, work);
        });
        Convergence convergence = levels.convergence().and(test.convergence());
        List<String> warnings = new ArrayList<>();
        Cycle cycle = null;
        CycleFit fit = verdict.cycle();
        if (fit != null) {
            MagneticOptions refined =
                    new MagneticOptions(1.0 / fit.clusterCount(), Normalization.REGULARIZED, true, options.solver());
            cycle = new Cycle(MagneticPhases.of(graph, refined, work), fit.period());
            convergence = convergence.and(cycle.phases().convergence());
            warnings.addAll(cycle.phases().warnings());
            warnIfUntried(fit, options, warnings);
        }
        return new Detection(
                verdict.structure(),
                Explanation.of(verdict, test, levels.incoherence()),
                cycle,
                test.levels().accuracy(),
                test.phases().accuracy(),
                test.linearPValue(),
                test.periodicPValue(),
                test.levels().count(),
                levels,
                convergence,
                List.copyOf(warnings));
    }

    /** The peak heap beyond the graph's own. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted, DetectOptions options) {
        long marks = (2L + options.clusterCounts().size()) * edgeCount;
        long oneFold = Digraph.bytes(nodeCount, edgeCount, weighted)
                + Math.max(
                        Digraph.bytes(nodeCount, edgeCount, weighted) + Components.bytes(nodeCount),
                        MagneticPhases.bytes(nodeCount, edgeCount, weighted));
        return 8 * nodeCount + marks + oneFold * (edgeCount <= Fold.SMALL_EDGE_COUNT ? TestPairs.FOLDS : 1);
    }

    private static void warnIfUntried(CycleFit fit, DetectOptions options, List<String> warnings) {
        long nearest = Math.round(fit.period());
        if (nearest >= DetectOptions.FEWEST_CLUSTERS
                && options.clusterCounts().stream().noneMatch(k -> k == nearest)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "One turn of the cycle takes %.1f steps, which is not among the clusterCounts that were tried."
                            + " Run again with %d and its neighbours in clusterCounts.",
                    fit.period(),
                    nearest));
        }
    }
}
