package org.directedhierarchy.cycles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.verdict.internal.CloseCall;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.verdict.internal.Score;
import org.directedhierarchy.verdict.internal.Split;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;

/**
 * What the searches of one strong component found, pooled over the folds, and which of it holds. Each search starts
 * afresh, and a cycle that several of them find adds up its scores.
 */
final class Evidence implements CloseCall {
    private static final int TINY_EDGE_COUNT = 20_000;
    private static final int DEALINGS_IF_TINY = 4;
    /** Every cycle shows in one of 3 or 4 stages. Longer ones are sought from this z on. */
    private static final double WORTH_UNFOLDING = 2;

    private static final int ALWAYS_SOUGHT = 4;
    private static final int LONGEST_BY_LEAN = 12;
    /** Turns a lead in gain over an open staging into z: a tenth is then a close call. */
    private static final double Z_PER_LEAD = 5;

    private final int edgeCount;
    private final Digraph events;
    private final boolean conserved;
    private final CycleOptions options;
    private final SplittableRandom random;
    private final Work work;
    private final List<Trial> byWiring = new ArrayList<>();
    /** By length. */
    private final Map<Integer, Trial> byLean = new TreeMap<>();

    private int rounds;
    /** The cycles that were tested in other strong components. */
    private double otherTries;

    /** Takes a strong component, without two-way pairs unless it has weights, and see {@link Counts#conserved}. */
    Evidence(Digraph graph, boolean conserved, CycleOptions options, Work work) {
        edgeCount = graph.edgeCount();
        events = graph.isWeighted() ? EventScale.of(graph, work) : graph;
        this.conserved = conserved;
        this.options = options;
        this.work = work;
        random = new SplittableRandom(options.seed());
    }

    void gather() {
        settle(Split.foldsFor(edgeCount), Folds.COUNT * (edgeCount <= TINY_EDGE_COUNT ? DEALINGS_IF_TINY : 1L));
    }

    @Override
    public void repeat() {
        CycleFold fold = CycleFold.of(events, options.seed(), rounds++, work);
        List<Trial> trials = WiringSearch.run(fold, options, random, work);
        pool(trials);
        if (!isExplained(fold, trials)) {
            LeanSearch search = new LeanSearch(fold, random, work);
            for (int k = CycleOptions.FEWEST_STAGES; k <= (isWorthUnfolding() ? LONGEST_BY_LEAN : ALWAYS_SOUGHT); k++) {
                search.test(k, options.solver())
                        .ifPresent(trial -> byLean.merge(trial.staging().stageCount(), trial, Trial::plus));
            }
        }
    }

    /** Of the cycle that lies nearest to its thresholds, unless a stronger one on the same nodes has passed. */
    @Override
    public double margin() {
        List<Trial> passed = standing().filter(trial -> excess(trial) >= 0).toList();
        return standing()
                .filter(trial -> passed.stream()
                        .noneMatch(other -> other.gain() > trial.gain()
                                && other.staging().overlap(trial.staging()) >= Thresholds.MOST))
                .mapToDouble(trial -> Math.abs(CloseCall.ofFolds(excess(trial), rounds)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    int edgeCount() {
        return edgeCount;
    }

    Digraph events() {
        return events;
    }

    /** The cycles that one search tests, on average. The lengths of the whole are so alike that they count as two. */
    double tries() {
        return Math.min(2, byLean.size())
                + byWiring.stream().mapToDouble(trial -> trial.lean().rounds()).sum() / rounds;
    }

    /** Takes how many cycles were tested in the whole network. */
    void allowFor(double allTries) {
        otherTries = allTries - tries();
    }

    /** By falling gain. */
    List<Trial> passedByWiring() {
        return byWiring.stream()
                .filter(trial -> excess(trial) >= 0)
                .sorted(Comparator.comparingDouble(trial -> -trial.staging().gain()))
                .toList();
    }

    Optional<Trial> passedByLean() {
        return bestByLean().filter(trial -> excess(trial) >= 0);
    }

    /** Whether the cycle comes from the leans, and another length predicts them nearly as well. */
    boolean isLengthClose() {
        double ofWiring = passedByWiring().stream().mapToDouble(Trial::gain).sum();
        return passedByLean()
                .filter(best -> best.gain() > Thresholds.LEAN_OVER_WIRING * ofWiring)
                .filter(best -> byLean.values().stream()
                        .anyMatch(other ->
                                other.staging().stageCount() != best.staging().stageCount()
                                        && other.gain() >= (1 - Thresholds.CLOSE_RATIO) * best.gain()))
                .isPresent();
    }

    Convergence convergence() {
        return standing().map(Trial::convergence).reduce(Convergence.EXACT, Convergence::and);
    }

    double pValue(Trial trial) {
        return Score.pValue(trial.lean().z(rounds), tries() + otherTries);
    }

    /** Of the best cycle that is no wound ladder, significant or not. */
    double leastPValue() {
        return standing()
                .filter(trial -> closing(trial) >= 0 && leadOverOpen(trial) >= 0)
                .mapToDouble(this::pValue)
                .min()
                .orElse(1);
    }

    /** No two trials of one search are pooled, since they may have been tested on the same pairs. */
    private void pool(List<Trial> trials) {
        BitSet taken = new BitSet();
        for (Trial trial : trials) {
            int index = 0;
            while (index < byWiring.size()
                    && (taken.get(index)
                            || byWiring.get(index).staging().agreement(trial.staging()) < Thresholds.SAME_CYCLE)) {
                index++;
            }
            if (index < byWiring.size()) {
                byWiring.set(index, byWiring.get(index).plus(trial));
            } else {
                byWiring.add(trial);
            }
            taken.set(index);
        }
    }

    /** Whether the wiring shows what most events do: they go round, or plainly up a ladder. */
    private boolean isExplained(CycleFold fold, List<Trial> trials) {
        double round = trials.stream()
                .filter(WiringSearch::promises)
                .mapToDouble(Trial::forward)
                .sum();
        double up = trials.stream()
                .filter(trial -> trial.closingZ(Thresholds.CLOSING_FLOW, 1) < CycleSignificance.PLAINLY_OPEN)
                .mapToDouble(Trial::forward)
                .max()
                .orElse(0);
        return Math.max(round, up) > Thresholds.MOST * EventScale.total(fold.hidden(), work);
    }

    /** Four stages of a longer cycle need not close. They are a ladder only if the scores, too, show one. */
    private boolean isWorthUnfolding() {
        return byLean.values().stream()
                .anyMatch(trial -> trial.lean().z(rounds) > WORTH_UNFOLDING
                        && (closing(trial) > CycleSignificance.PLAINLY_OPEN || trial.gain() > trial.ladderGain()));
    }

    private Stream<Trial> standing() {
        return Stream.concat(byWiring.stream(), bestByLean().stream());
    }

    /** The length that predicts best, of those that close if any does. */
    private Optional<Trial> bestByLean() {
        return byLean.values().stream()
                .max(Comparator.<Trial, Boolean>comparing(trial -> closing(trial) >= 0)
                        .thenComparingDouble(Trial::gain));
    }

    /** How far the weakest part of the evidence lies above what it needs, in z. */
    private double excess(Trial trial) {
        double lean = trial.lean().z(rounds) - Score.zFor(Thresholds.CYCLE_LEVEL, tries() + otherTries);
        return Math.min(lean, Math.min(closing(trial), leadOverOpen(trial)));
    }

    private double closing(Trial trial) {
        double least = isLarge(trial) ? Thresholds.CLOSING_FLOW : Thresholds.CLOSING_FLOW_OF_A_PART;
        return trial.closingZ(least, rounds) - Thresholds.CLOSING_ERRORS;
    }

    /** A staging of the whole that does not close is a ladder of layers, which a large cycle must outdo. A walk has no foot and no top. */
    private double leadOverOpen(Trial trial) {
        double open = byLean.values().stream()
                .filter(other -> !conserved && isLarge(trial) && closing(other) < 0)
                .mapToDouble(Trial::gain)
                .max()
                .orElse(0);
        return open > 0 ? Z_PER_LEAD * (trial.gain() / open - 1) : Double.POSITIVE_INFINITY;
    }

    private boolean isLarge(Trial trial) {
        return trial.staging().memberCount() >= Thresholds.MOST * events.nodeCount();
    }
}
