package org.directedhierarchy.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.work.Work;

/**
 * One search with one fold hidden: find the best cycle in view, test it on the hidden edges, take its edges away, and
 * search again. No node is ever placed by a hidden edge.
 */
final class Search {
    private static final double SAME = 0.8;
    /** One fold's tally is noisy, so a cycle is taken away at this much of the lead that it needs in the end. */
    private static final double PROMISING_LEAD = 0.5;

    private final CycleOptions options;
    private final SplittableRandom random;
    private final Work work;
    private final List<Trial> trials = new ArrayList<>();
    private Digraph visible;
    private Digraph hidden;

    private Search(Digraph visible, Digraph hidden, CycleOptions options, long seed, Work work) {
        this.visible = visible;
        this.hidden = hidden;
        this.options = options;
        this.random = new SplittableRandom(seed);
        this.work = work;
    }

    /** Every cycle that was tested, passed or failed. */
    static List<Trial> run(Digraph graph, Folds folds, int fold, CycleOptions options, long seed, Work work) {
        Search search = new Search(
                folds.visible(fold, work),
                graph.filter((source, edge) -> folds.isTestedIn(edge, fold), work),
                options,
                seed,
                work);
        int found = 0;
        while (found < options.cyclesToSeek() && search.takeOutBest()) {
            found++;
        }
        return search.trials;
    }

    /** A ladder that is wound round the stages often gains more than a true cycle inside it, and is passed over. */
    private boolean takeOutBest() {
        Arcs arcs = new Arcs(visible, work);
        List<Staging> tried = new ArrayList<>();
        for (Staging staging : stagings(arcs)) {
            if (tried.stream().anyMatch(earlier -> earlier.agreement(staging) >= SAME)) {
                continue;
            }
            tried.add(staging);
            ForwardFlow flow = Pieces.strongest(arcs, staging, random, work);
            Optional<Trial> trial = test(flow);
            trial.ifPresent(trials::add);
            if (trial.isPresent() && trial.get().lead() >= PROMISING_LEAD) {
                visible = flow.staging().unexplained(visible, work);
                hidden = flow.staging().unexplained(hidden, work);
                return true;
            }
        }
        return false;
    }

    /** By falling gain. */
    private List<Staging> stagings(Arcs arcs) {
        List<Wave> waves = Waves.of(arcs, options.maxStages(), random, work);
        return work.map(waves, wave -> wave.settle(arcs, options.maxStages(), work)).stream()
                .filter(staging -> staging.gain() > 0)
                .sorted(Comparator.comparingDouble(Staging::gain).reversed())
                .toList();
    }

    private Optional<Trial> test(ForwardFlow flow) {
        return flow.staging().gain() > 0
                ? Rival.of(visible, flow, options.solver(), work)
                        .map(rival -> Trial.of(hidden, flow.staging(), rival, work))
                : Optional.empty();
    }
}
