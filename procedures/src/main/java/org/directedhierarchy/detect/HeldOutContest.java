package org.directedhierarchy.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.magnetic.RoughPhases;
import org.directedhierarchy.verdict.internal.CloseCall;
import org.directedhierarchy.verdict.internal.Score;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;

/**
 * How well levels predict the direction of pairs that were hidden while they were found: a sign test. Phases are scored
 * beside them, on the first dealing. They decide nothing, and get a bounded effort.
 */
final class HeldOutContest implements CloseCall {
    /** From so many pairs on only the first fold is hidden. Fewer are dealt again, up to so many in all. */
    private static final int ENOUGH_PAIRS = 30_000;
    /** Folds run side by side only up to this size, where their memory does not matter. */
    static final int SMALL_EDGE_COUNT = 60_000;

    private static final int MOST_DEALINGS = 100;
    /** Only signs are wanted, but a tie must still show as one. */
    private static final double TOLERANCE = 1e-8;

    private final Digraph graph;
    private final List<Integer> clusterCounts;
    private final SolverOptions solver;
    private final SplittableRandom laterSeeds;
    private final Work work;
    private final Score[] phasesByK;
    private Folds folds;
    private Score levels = Score.NONE;
    private Convergence convergence = Convergence.EXACT;
    private int dealings;

    /** Those of the levels, and then those of the phases at each k. */
    private record Marks(List<Score> scores, Convergence convergence) {}

    private HeldOutContest(Digraph graph, List<Integer> clusterCounts, DetectOptions options, Work work) {
        this.graph = graph;

        this.work = work;
        solver = new SolverOptions(
                Math.max(TOLERANCE, options.solver().tolerance()),
                options.solver().maxIterations());
        laterSeeds = new SplittableRandom(options.seed()).split();
        folds = Folds.deal(graph, options.seed(), work);
        // On a large network, phases at every length would cost more than all the rest.
        this.clusterCounts = isLarge() ? List.of(clusterCounts.get((clusterCounts.size() - 1) / 2)) : clusterCounts;
        phasesByK = this.clusterCounts.stream().map(k -> Score.NONE).toArray(Score[]::new);
    }

    static HeldOutContest of(Digraph graph, List<Integer> clusterCounts, DetectOptions options, Work work) {
        work.phase("predicting hidden edges");
        HeldOutContest test = new HeldOutContest(graph, clusterCounts, options, work);
        test.settle(1, Math.min(MOST_DEALINGS, ENOUGH_PAIRS / Math.max(1, test.folds.pairCount())));
        return test;
    }

    @Override
    public void repeat() {
        folds = dealings == 0 ? folds : folds.dealAgain(laterSeeds.nextLong(), work);
        List<Integer> numbers =
                IntStream.range(0, isLarge() ? 1 : Folds.COUNT).boxed().toList();
        Function<Integer, Marks> mark = number -> marks(PairFold.of(graph, folds, number, work));
        for (Marks marks : graph.edgeCount() <= SMALL_EDGE_COUNT
                ? work.map(numbers, mark)
                : numbers.stream().map(mark).toList()) {
            levels = levels.plus(marks.scores.get(0));
            for (int index = 1; index < marks.scores.size(); index++) {
                phasesByK[index - 1] = phasesByK[index - 1].plus(marks.scores.get(index));
            }
            convergence = convergence.and(marks.convergence);
        }
        dealings++;
    }

    @Override
    public double margin() {
        return levels.squares() == 0
                ? Double.NEGATIVE_INFINITY
                : CloseCall.ofFolds(
                        levels.z(levels.rounds()) - Score.zFor(Thresholds.LADDER_LEVEL, 1), levels.rounds());
    }

    /** The verdict, unless the network is a cycle. */
    Structure structure() {
        if (margin() >= 0) {
            return Structure.LINEAR;
        }
        return predictedPairs() < Thresholds.ENOUGH_PREDICTIONS ? Structure.UNDECIDED : Structure.NONE;
    }

    int testedPairs() {
        return isLarge() ? folds.pairCountIn(0) : folds.pairCount();
    }

    int predictedPairs() {
        return (int) (levels.squares() / dealings);
    }

    double linearPValue() {
        return Score.pValue(levels.z(levels.rounds()), 1);
    }

    double linearAccuracy() {
        return accuracy(levels.sum() / dealings);
    }

    /** At the best k. */
    double periodicAccuracy() {
        return accuracy(Stream.of(phasesByK).mapToDouble(Score::sum).max().orElse(0));
    }

    Convergence convergence() {
        return convergence;
    }

    private boolean isLarge() {
        return folds.pairCount() >= ENOUGH_PAIRS;
    }

    /** Hiding an edge tilts both its ends the wrong way. A score below chance is that artefact, and is given as chance. */
    private double accuracy(double rightLessWrong) {
        return 0.5 + Math.max(0, rightLessWrong) / (2.0 * Math.max(1, testedPairs()));
    }

    private Marks marks(PairFold fold) {
        if (!fold.isPredictable()) {
            return new Marks(List.of(new Score(0, 0, 1)), Convergence.EXACT);
        }
        Solution solution = LaplacianSolver.solve(fold.visible(), solver, work);
        double[] heights = solution.values();
        List<Score> scores = new ArrayList<>();
        scores.add(fold.score((source, target) -> heights[target] - heights[source], work));
        for (int k : dealings == 0 ? clusterCounts : List.<Integer>of()) {
            scores.add(fold.score(RoughPhases.of(fold.visible(), 1.0 / k, work)::sine, work));
        }
        return new Marks(scores, solution.convergence());
    }
}
