package org.directedhierarchy.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.magnetic.RoughPhases;
import org.directedhierarchy.verdict.internal.CloseCall;
import org.directedhierarchy.verdict.internal.Score;
import org.directedhierarchy.verdict.internal.Split;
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
    private final int pairCount;
    private final List<Integer> clusterCounts;
    private final SolverOptions solver;
    private final long seed;
    private final Work work;
    private final Score[] phasesByK;
    private Score levels = Score.NONE;
    private Convergence convergence = Convergence.EXACT;
    private int dealings;
    private int testedPairs;

    /** Those of the levels, and then those of the phases at each k. */
    private record Marks(List<Score> scores, int pairCount, Convergence convergence) {}

    /** A number for a directed pair of visible nodes. */
    @FunctionalInterface
    private interface Lean {
        double of(int source, int target);
    }

    private HeldOutContest(
            Digraph graph, int pairCount, List<Integer> clusterCounts, DetectOptions options, Work work) {
        this.graph = graph;
        this.pairCount = pairCount;
        this.work = work;
        solver = new SolverOptions(
                Math.max(TOLERANCE, options.solver().tolerance()),
                options.solver().maxIterations());
        seed = options.seed();
        // On a large network, phases at every length would cost more than all the rest.
        this.clusterCounts = isLarge() ? List.of(clusterCounts.get((clusterCounts.size() - 1) / 2)) : clusterCounts;
        phasesByK = this.clusterCounts.stream().map(k -> Score.NONE).toArray(Score[]::new);
    }

    /** Takes the number of the graph's {@link DirectedPairs}. */
    static HeldOutContest of(
            Digraph graph, int pairCount, List<Integer> clusterCounts, DetectOptions options, Work work) {
        work.phase("predicting hidden edges");
        HeldOutContest test = new HeldOutContest(graph, pairCount, clusterCounts, options, work);
        test.settle(1, Math.min(MOST_DEALINGS, ENOUGH_PAIRS / Math.max(1, pairCount)));
        return test;
    }

    @Override
    public void repeat() {
        List<Integer> rounds = IntStream.range(0, isLarge() ? 1 : Folds.COUNT)
                .mapToObj(fold -> dealings * Folds.COUNT + fold)
                .toList();
        Function<Integer, Marks> mark = round -> marks(Split.of(graph, seed, round, work));
        for (Marks marks : graph.edgeCount() <= SMALL_EDGE_COUNT
                ? work.map(rounds, mark)
                : rounds.stream().map(mark).toList()) {
            levels = levels.plus(marks.scores.get(0));
            for (int index = 1; index < marks.scores.size(); index++) {
                phasesByK[index - 1] = phasesByK[index - 1].plus(marks.scores.get(index));
            }
            testedPairs += dealings == 0 ? marks.pairCount : 0;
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
        return testedPairs;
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
        return pairCount >= ENOUGH_PAIRS;
    }

    /** Hiding an edge tilts both its ends the wrong way. A score below chance is that artefact, and is given as chance. */
    private double accuracy(double rightLessWrong) {
        return 0.5 + Math.max(0, rightLessWrong) / (2.0 * Math.max(1, testedPairs));
    }

    /** Only the largest component that is left in view predicts. */
    private Marks marks(Split split) {
        Components components = Components.weak(split.visible(), work);
        int[] inside = components.nodes(0);
        int[] places = new int[graph.nodeCount()];
        Arrays.fill(places, -1);
        IntStream.range(0, inside.length).forEach(place -> places[inside[place]] = place);
        Digraph directed = DirectedPairs.of(split.hidden(), work);
        Digraph hidden =
                directed.filter((source, edge) -> places[source] >= 0 && places[directed.target(edge)] >= 0, work);
        if (hidden.edgeCount() == 0) {
            return new Marks(List.of(new Score(0, 0, 1)), directed.edgeCount(), Convergence.EXACT);
        }
        Laplacian visible = Laplacian.of(components.subgraph(0, work), work);
        Solution heights = LaplacianSolver.solve(visible, solver, work);
        List<Score> scores = new ArrayList<>();
        scores.add(score(hidden, places, (source, target) -> heights.values()[target] - heights.values()[source]));
        for (int k : dealings == 0 ? clusterCounts : List.<Integer>of()) {
            scores.add(score(hidden, places, RoughPhases.of(visible, 1.0 / k, work)::sine));
        }
        return new Marks(scores, directed.edgeCount(), heights.convergence());
    }

    /** A hidden pair scores +1 where the lean is positive, −1 where it is negative, and 0 for a tie. */
    private Score score(Digraph hidden, int[] places, Lean lean) {
        return Score.of(
                hidden.edgeCount(),
                edge -> {
                    double value = lean.of(places[hidden.source(edge)], places[hidden.target(edge)]);
                    return Math.abs(value) > Ranks.TIE ? Math.signum(value) : 0;
                },
                work);
    }
}
