package org.directedhierarchy.detect;

import java.util.List;
import java.util.Optional;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The two ways to a verdict, joined. A cycle of groups that most edges follow makes a network periodic, however uneven
 * its degrees. Otherwise levels and phases compete on hidden edges, which also finds cycles that have no clear groups.
 *
 * @param turn present exactly if the structure is periodic
 */
record Shape(Verdict verdict, @Nullable Turn turn) {
    /**
     * The cycle that a periodic network is reported as.
     *
     * @param period how many edges make one turn, which differs from the cluster count if the true length is barred
     * @param leading the cycle of groups that the clusters are to agree with, if there is one of this length
     */
    record Turn(int clusterCount, double period, @Nullable LeadingCycle leading) {}

    static Shape of(Digraph graph, Cycles cycles, DetectOptions options, Work work) {
        Optional<LeadingCycle> leading = LeadingCycle.of(graph, cycles, work);
        Optional<Turn> staged = leading.filter(
                        found -> options.lengths().contains(found.cycle().stageCount()))
                .map(found -> new Turn(found.cycle().stageCount(), found.period(), found));
        work.phase("predicting hidden edges");
        if (leading.isPresent() && leading.get().isMainPattern()) {
            Turn turn = staged.orElseGet(() -> new Turn(
                    bestFit(graph, options.lengths(), work).clusterCount(),
                    leading.get().cycle().stageCount(),
                    null));
            HeldOutTest test = HeldOutTest.of(
                    new Dealings(graph, options.seed(), work),
                    List.of(turn.clusterCount()),
                    options.lengths().size(),
                    options.solver(),
                    work);
            return new Shape(new Verdict(Structure.PERIODIC, test, false), turn);
        }
        Lock lock = new Lock(graph, options, work);
        Verdict verdict = Verdict.of(graph, lock, options, work);
        if (verdict.structure() != Structure.PERIODIC) {
            return new Shape(verdict, null);
        }
        return new Shape(verdict, staged.orElseGet(() -> byPhases(graph, lock.fit(), options, work)));
    }

    private static Turn byPhases(Digraph graph, CycleFit tried, DetectOptions options, Work work) {
        List<Integer> untried = options.lengths().stream()
                .filter(k -> !options.clusterCounts().contains(k))
                .toList();
        // Twelve groups pass for six, so a fitting period is no reason to stop.
        CycleFit other = untried.isEmpty() ? tried : bestFit(graph, untried, work);
        CycleFit best = other.evidence() > tried.evidence() ? other : tried;
        return new Turn(best.clusterCount(), best.period(), null);
    }

    private static CycleFit bestFit(Digraph graph, List<Integer> clusterCounts, Work work) {
        return CycleFit.of(NetFlow.of(graph, work), clusterCounts, work);
    }
}
