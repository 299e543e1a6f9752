package org.directedhierarchy.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.directedhierarchy.cycles.internal.CycleSpectrum;
import org.directedhierarchy.cycles.internal.Eigenmode;
import org.directedhierarchy.cycles.internal.Squares;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;

/**
 * Finds cycles by who sends to whom, however small a part of the network they are: it tests the best in view, takes its
 * edges away, and searches again. Weights decide only which way a pair points.
 */
final class WiringSearch {
    /** A small network is searched for more cycles than were asked for, up to so many edges in all passes. */
    static final int EDGES_IN_ALL_PASSES = 300_000;

    private static final double SAME = 0.8;
    private final CycleOptions options;
    private final SplittableRandom random;
    private final Work work;
    private final List<Trial> trials = new ArrayList<>();
    private CycleFold left;

    private WiringSearch(CycleFold fold, CycleOptions options, SplittableRandom random, Work work) {
        left = fold;
        this.options = options;
        this.random = random;
        this.work = work;
    }

    /** Every cycle that was tested, passed or failed. */
    static List<Trial> run(CycleFold fold, CycleOptions options, SplittableRandom random, Work work) {
        WiringSearch search = new WiringSearch(fold, options, random, work);
        int passes = Math.max(
                options.cyclesToSeek(), EDGES_IN_ALL_PASSES / (1 + fold.flow().edgeCount()));
        while (passes > 0 && search.takeOutBest()) {
            passes--;
        }
        return search.trials;
    }

    static boolean promises(Trial trial) {
        return trial.closingZ(Thresholds.CLOSING_FLOW, 1) > 0 && trial.lean().z(1) >= CycleSignificance.PROMISING;
    }

    /** A ladder that is wound round the stages fails its test, and is passed over for any true cycle inside it. */
    private boolean takeOutBest() {
        Digraph edges = left.flow().unweighted();
        // Without weights, the fold's own edges lie on loops already.
        edges = trials.isEmpty() && !left.flow().isWeighted() ? edges : CycleFold.onLoops(edges, work);
        if (edges.edgeCount() == 0) {
            return false;
        }
        Arcs arcs = new Arcs(edges, work);
        List<CyclicPartition> tried = new ArrayList<>();
        int longest = options.stagesToSeek();
        if (trials.isEmpty()
                && BusyCore.staging(arcs, longest, random, work)
                        .filter(staging -> takeOut(arcs, staging, tried))
                        .isPresent()) {
            return true;
        }
        float[] weights = Squares.weights(arcs, work);
        for (CyclicPartition staging : MotifComponents.stagings(arcs, weights, longest, random, work)) {
            if (takeOut(arcs, staging, tried)) {
                return true;
            }
        }
        for (Eigenmode mode : CycleSpectrum.of(arcs, weights, longest, random, work)) {
            if (takeOut(arcs, new Starts(mode).settle(arcs, longest, work), tried)) {
                return true;
            }
        }
        return false;
    }

    /** Tests a supposed cycle, unless that has been tried, and takes its edges away if it promises. */
    private boolean takeOut(Arcs arcs, CyclicPartition staging, List<CyclicPartition> tried) {
        if (staging.gain() <= 0 || tried.stream().anyMatch(earlier -> earlier.agreement(staging) >= SAME)) {
            return false;
        }
        tried.add(staging);
        ForwardFlow flow = Pieces.strongest(arcs, staging, random, work);
        if (flow.staging().gain() <= 0) {
            return false;
        }
        Trial trial = CycleSignificance.run(left, flow, options.solver(), work);
        trials.add(trial);
        left = promises(trial) ? left.without(flow.staging(), work) : left;
        return promises(trial);
    }
}
