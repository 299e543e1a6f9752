package org.directedhierarchy.compare;

import java.util.List;
import org.directedhierarchy.compare.Candidates.Scored;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.model.Fit;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.work.Work;

/**
 * The comparison of Gong, Higham and Zygalakis: is a graph likelier under the periodic model at its magnetic phases,
 * or under the linear model at its trophic levels?
 *
 * @param phases those of the k with the highest likelihood, and on a tie the smallest
 * @param randomLogLikelihood that of a plain random graph of the same density
 * @param convergence of all the solves, those of the losing k too
 */
public record Comparison(
        MagneticPhases phases,
        Fit periodic,
        TrophicLevels levels,
        Fit linear,
        double randomLogLikelihood,
        Convergence convergence,
        Warnings diagnostics) {

    /** With warnings that are already worded. */
    public Comparison(
            MagneticPhases phases,
            Fit periodic,
            TrophicLevels levels,
            Fit linear,
            double randomLogLikelihood,
            Convergence convergence,
            List<String> warnings) {
        this(phases, periodic, levels, linear, randomLogLikelihood, convergence, Warnings.ofTexts(warnings));
    }

    /** The {@link #diagnostics} as sentences. */
    public List<String> warnings() {
        return diagnostics.texts();
    }

    /** The graph must be weakly connected and have an edge. Its weights are ignored. */
    public static Comparison of(Digraph graph, CompareOptions options, Work work) {
        BestPeriodicFit best = new BestPeriodicFit();
        Scored<TrophicLevels, Fit> linear = Candidates.score(
                graph,
                options,
                likelihood -> likelihood.fit(options.gammaFit()),
                periodic -> best.enter(periodic.positions(), periodic.score()),
                true,
                work);
        return best.against(linear.positions(), linear.score(), graph);
    }

    /** The peak heap beyond the graph's own. */
    public static long bytes(long nodeCount, long edgeCount, int concurrency) {
        return Candidates.bytes(nodeCount, edgeCount, concurrency);
    }

    /** A tie is linear. */
    public Hierarchy preferredModel() {
        return periodic.beats(linear) ? Hierarchy.PERIODIC : Hierarchy.LINEAR;
    }

    /** ln P(periodic) − ln P(linear), and exactly 0 on a tie, so that its sign never belies the preferred model. */
    public double logLikelihoodRatio() {
        return periodic.beats(linear) || linear.beats(periodic) ? periodic.logLikelihood() - linear.logLikelihood() : 0;
    }
}
