package org.directedhierarchy.detect;

import java.util.List;
import java.util.Optional;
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

    static Shape of(Digraph graph, Optional<LeadingCycle> leading, DetectOptions options, Work work) {
        work.phase("predicting hidden edges");
        if (leading.isPresent() && leading.get().isMainPattern()) {
            Turn turn = byStages(leading.get(), options);
            HeldOutTest test = HeldOutTest.of(
                    new Dealings(graph, options.seed(), work),
                    List.of(turn.clusterCount()),
                    options.lengths().size(),
                    options.solver(),
                    work);
            return new Shape(new Verdict(Structure.PERIODIC, test, false), turn);
        }
        Lock lock = new Lock(graph, leading.filter(LeadingCycle::isOnlyAPart).isPresent(), options, work);
        Verdict verdict = Verdict.of(graph, lock, options, work);
        if (verdict.structure() != Structure.PERIODIC) {
            return new Shape(verdict, null);
        }
        return new Shape(
                verdict,
                leading.filter(found -> !found.isOnlyAPart())
                        .map(found -> byStages(found, options))
                        .orElseGet(() -> byPhases(graph, lock.fit(), options, work)));
    }

    private static Turn byStages(LeadingCycle leading, DetectOptions options) {
        int stageCount = leading.cycle().stageCount();
        int clusterCount = options.clusterCountFor(stageCount);
        return clusterCount == stageCount
                ? new Turn(stageCount, leading.period(), leading)
                : new Turn(clusterCount, stageCount, null);
    }

    private static Turn byPhases(Digraph graph, CycleFit tried, DetectOptions options, Work work) {
        List<Integer> untried = options.lengths().stream()
                .filter(k -> !options.clusterCounts().contains(k))
                .toList();
        // Twelve groups pass for six, so a fitting period is no reason to stop.
        CycleFit other = untried.isEmpty() ? tried : CycleFit.of(NetFlow.of(graph, work), untried, work);
        CycleFit best = other.evidence() > tried.evidence() ? other : tried;
        return new Turn(best.clusterCount(), best.period(), null);
    }
}
