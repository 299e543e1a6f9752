package org.directedhierarchy.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.model.Fit;
import org.directedhierarchy.model.Likelihood;
import org.directedhierarchy.trophic.TrophicLevels;
import org.jspecify.annotations.Nullable;

/** Keeps the best periodic candidate, the earliest on a tie, and at the end sets it against the linear one. */
final class BestPeriodicFit {
    private @Nullable Entry best;
    private Convergence convergence = Convergence.EXACT;

    private record Entry(MagneticPhases phases, Fit fit) {}

    void enter(MagneticPhases phases, Fit fit) {
        convergence = convergence.and(phases.convergence());
        if (best == null || fit.beats(best.fit)) {
            best = new Entry(phases, fit);
        }
    }

    Comparison against(TrophicLevels levels, Fit linear, Digraph graph) {
        Entry periodic = Objects.requireNonNull(best);
        double random = Likelihood.ofRandomGraph(graph.nodeCount(), graph.edgeCount());
        List<Diagnostic> warnings = new ArrayList<>();
        if (Fit.beats(random, Math.max(periodic.fit.logLikelihood(), linear.logLikelihood()))) {
            boolean sparse = 2.0 * graph.edgeCount() < graph.nodeCount() * (graph.nodeCount() - 1.0) / 2;
            String finding = "Both models fit worse than a plain random graph"
                    + (sparse ? ", as is usual on a sparse network" : "")
                    + ", so their ratio says little about its structure.";
            warnings.add(Diagnostic.of("worseThanRandom", finding)
                    .advise(
                            "Use ",
                            Term.analysis("detect"),
                            ", which tests directions alone and can answer 'neither'."));
        }
        periodic.fit.diagnostic("periodic").ifPresent(warnings::add);
        linear.diagnostic("linear").ifPresent(warnings::add);
        warnings.addAll(periodic.phases.diagnostics().all());
        Convergence all = convergence.and(levels.convergence());
        return new Comparison(periodic.phases, periodic.fit, levels, linear, random, all, new Warnings(warnings));
    }
}
