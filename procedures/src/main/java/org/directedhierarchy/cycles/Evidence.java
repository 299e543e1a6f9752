package org.directedhierarchy.cycles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.work.Work;

/**
 * What the searches of one strong component found, pooled over the folds. Each search starts afresh, and a cycle that
 * several of them find adds up its tallies. Searches are added while a call is close, as far as the size allows.
 */
final class Evidence {
    /** Up to this size every fold is searched. Above it the first may do. */
    private static final int SMALL_EDGE_COUNT = 60_000;

    private static final int TINY_EDGE_COUNT = 20_000;
    private static final int DEALINGS_IF_TINY = 4;
    private static final double SAME = 0.4;
    private static final double SIGNIFICANT = 0.01;
    private static final double SIGNIFICANT_IF_NARROW = 1e-6;
    private static final double CLEARLY_SIGNIFICANT = 1e-4;
    private static final double CLEARLY_NOT = 0.25;
    private static final double CLEARLY_TOO_SMALL_LEAD = 0.7;

    private final List<Trial> pooled = new ArrayList<>();
    private int searches;

    private Evidence() {}

    static Evidence gather(Digraph graph, CycleOptions options, Work work) {
        Evidence evidence = new Evidence();
        SplittableRandom random = new SplittableRandom(options.seed());
        int fewestSearches = graph.edgeCount() <= SMALL_EDGE_COUNT ? Folds.COUNT : 1;
        int mostSearches = Folds.COUNT * (graph.edgeCount() <= TINY_EDGE_COUNT ? DEALINGS_IF_TINY : 1);
        Folds folds = Folds.dealOneWay(graph, random.nextLong(), work);
        do {
            int fold = evidence.searches % Folds.COUNT;
            folds = fold == 0 && evidence.searches > 0 ? folds.dealAgain(random.nextLong(), work) : folds;
            evidence.add(Search.run(graph, folds, fold, options, random.nextLong(), work));
        } while (evidence.searches % fewestSearches != 0
                || (evidence.searches < mostSearches && evidence.pooled.stream().anyMatch(evidence::isClose)));
        return evidence;
    }

    /** How many different cycles were tested. */
    double testedCount() {
        return pooled.size();
    }

    /** By falling gain, given how many cycles were tested in the whole network. */
    List<Trial> significant(double testedCount) {
        return pooled.stream()
                .filter(trial -> trial.lead() >= 1
                        && pValue(trial) * testedCount
                                <= (trial.breaksItNarrowly() ? SIGNIFICANT_IF_NARROW : SIGNIFICANT))
                .sorted(Comparator.comparingDouble(trial -> -trial.staging().gain()))
                .toList();
    }

    Convergence convergence() {
        return pooled.stream().map(Trial::convergence).reduce(Convergence.EXACT, Convergence::and);
    }

    /**
     * Each fold is predicted from the others, so two edges can vouch for each other and count as one, and each dealing
     * hides the same edges again. A cycle that only some of the searches found has its share of that overlap.
     */
    double pValue(Trial trial) {
        double overlap = (trial.searches() - 1.0) / Math.max(Folds.COUNT - 1, searches - 1);
        return trial.againstLevels().pValue(1 + overlap * (2 * dealings() - 1));
    }

    private double dealings() {
        return Math.max(1, (double) searches / Folds.COUNT);
    }

    private boolean isClose(Trial trial) {
        double pValue = pValue(trial);
        return trial.lead() >= CLEARLY_TOO_SMALL_LEAD && pValue > CLEARLY_SIGNIFICANT && pValue < CLEARLY_NOT;
    }

    /** No two trials of one search are pooled, since they may have been tested on the same edges. */
    private void add(List<Trial> trials) {
        BitSet taken = new BitSet();
        for (Trial trial : trials) {
            int index = 0;
            while (index < pooled.size()
                    && (taken.get(index) || pooled.get(index).staging().agreement(trial.staging()) < SAME)) {
                index++;
            }
            if (index < pooled.size()) {
                pooled.set(index, pooled.get(index).plus(trial));
            } else {
                pooled.add(trial);
            }
            taken.set(index);
        }
        searches++;
    }
}
