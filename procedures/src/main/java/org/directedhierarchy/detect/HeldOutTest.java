package org.directedhierarchy.detect;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.magnetic.RoughPhases;
import org.directedhierarchy.work.Work;

/**
 * How well levels, and phases at the best k, predict the direction of edges that were hidden while they were found.
 *
 * @param phaseTries how many k were tried
 * @param convergence of the levels. Phases get a bounded effort, which keeps the test valid: they never saw the answer.
 */
record HeldOutTest(Scores levels, Scores phases, int phaseTries, Convergence convergence) {
    private record Marks(byte[] levels, List<byte[]> phases, Convergence convergence) {}

    static HeldOutTest of(Digraph graph, DetectOptions options, Work work) {
        TestPairs pairs = new TestPairs(graph, options.seed(), work);
        List<Marks> folds = Fold.map(graph, pairs, work, fold -> mark(fold, options, work));
        int tries = options.clusterCounts().size();
        Scores bestPhases = IntStream.range(0, tries)
                .mapToObj(index -> new Scores(
                        folds.stream().map(fold -> fold.phases().get(index)).toList()))
                .max(Comparator.comparingDouble(Scores::z))
                .orElseThrow();
        return new HeldOutTest(
                new Scores(folds.stream().map(Marks::levels).toList()),
                bestPhases,
                tries,
                folds.stream().map(Marks::convergence).reduce(Convergence.EXACT, Convergence::and));
    }

    double linearPValue() {
        return Scores.pValue(levels.z(), 1);
    }

    double periodicPValue() {
        return Scores.pValue(phases.z(), phaseTries);
    }

    /** Of the phases being no better than the levels. */
    double advantagePValue() {
        return Scores.pValue(phases.zAbove(levels), phaseTries);
    }

    int predictedPairs() {
        return Math.max(levels.predicted(), phases.predicted());
    }

    private static Marks mark(Fold fold, DetectOptions options, Work work) {
        if (!fold.isPredictable()) {
            byte[] none = new byte[fold.sources().length];
            return new Marks(none, Collections.nCopies(options.clusterCounts().size(), none), Convergence.EXACT);
        }
        Solution solution = LaplacianSolver.solve(fold.visible(), options.solver(), work);
        double[] levels = solution.values();
        return new Marks(
                fold.mark((source, target) -> levels[target] - levels[source], work),
                options.clusterCounts().stream()
                        .map(k -> fold.mark(RoughPhases.of(fold.visible(), 1.0 / k, work)::sine, work))
                        .toList(),
                solution.convergence());
    }
}
