package org.directedhierarchy.detect;

import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.magnetic.RoughPhases;
import org.directedhierarchy.work.Work;

/**
 * How well levels, and phases at each k, predict the direction of edges that were hidden while they were found.
 *
 * @param leadsByK of the phases over the levels
 * @param phaseTries how many k the best was chosen from
 * @param convergence of the levels. Phases get a bounded effort, which keeps the test valid: they never saw the answer.
 */
record HeldOutTest(
        Scores levels, List<Scores> phasesByK, List<Scores> leadsByK, int phaseTries, Convergence convergence) {
    /** Only signs are wanted, but a tie must still show as one. */
    private static final double TOLERANCE = 1e-8;

    /** On one more dealing. */
    static HeldOutTest of(Dealings dealings, List<Integer> clusterCounts, int tries, SolverOptions solver, Work work) {
        SolverOptions rough = new SolverOptions(Math.max(TOLERANCE, solver.tolerance()), solver.maxIterations());
        return dealings.next(fold -> of(fold, clusterCounts, tries, rough, work)).stream()
                .reduce((first, second) -> first.with(second, Scores::plus))
                .orElseThrow();
    }

    HeldOutTest averagedWith(HeldOutTest other) {
        return with(other, Scores::averagedWith);
    }

    /** At the best k. */
    Scores phases() {
        return phasesByK.get(bestIndex());
    }

    /** Of the best phases over the levels. */
    Scores lead() {
        return leadsByK.get(bestIndex());
    }

    double linearPValue() {
        return Scores.pValue(levels.z(), 1);
    }

    double periodicPValue() {
        return Scores.pValue(phases().z(), phaseTries);
    }

    int predictedPairs() {
        return Math.max(levels.predicted(), phases().predicted());
    }

    private int bestIndex() {
        return IntStream.range(0, phasesByK.size())
                .boxed()
                .max(Comparator.comparingDouble(index -> phasesByK.get(index).z()))
                .orElseThrow();
    }

    private HeldOutTest with(HeldOutTest other, BinaryOperator<Scores> merge) {
        return new HeldOutTest(
                merge.apply(levels, other.levels),
                mergeEach(phasesByK, other.phasesByK, merge),
                mergeEach(leadsByK, other.leadsByK, merge),
                phaseTries,
                convergence.and(other.convergence));
    }

    private static List<Scores> mergeEach(List<Scores> first, List<Scores> second, BinaryOperator<Scores> merge) {
        return IntStream.range(0, first.size())
                .mapToObj(index -> merge.apply(first.get(index), second.get(index)))
                .toList();
    }

    private static HeldOutTest of(Fold fold, List<Integer> clusterCounts, int tries, SolverOptions solver, Work work) {
        if (!fold.isPredictable()) {
            Scores none = Scores.of(new byte[fold.sources().length]);
            List<Scores> byK = clusterCounts.stream().map(k -> none).toList();
            return new HeldOutTest(none, byK, byK, tries, Convergence.EXACT);
        }
        Solution solution = LaplacianSolver.solve(fold.visible(), solver, work);
        double[] levels = solution.values();
        byte[] levelMarks = fold.mark((source, target) -> levels[target] - levels[source], work);
        List<byte[]> phaseMarks = clusterCounts.stream()
                .map(k -> fold.mark(RoughPhases.of(fold.visible(), 1.0 / k, work)::sine, work))
                .toList();
        return new HeldOutTest(
                Scores.of(levelMarks),
                phaseMarks.stream().map(Scores::of).toList(),
                phaseMarks.stream()
                        .map(marks -> Scores.above(marks, levelMarks))
                        .toList(),
                tries,
                solution.convergence());
    }
}
