package org.directedhierarchy.cycles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.internal.Residuals;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.verdict.internal.HiddenPairs;
import org.directedhierarchy.work.Work;

/** Stages the whole network as one cycle, by how its pairs lean. That is how counted events show a cycle. */
final class LeanSearch {
    private final CycleFold fold;
    private final Residuals residuals;
    private final Optional<Starts> starts;
    private final Arcs arcs;
    private final SplittableRandom random;
    private final Work work;

    LeanSearch(CycleFold fold, SplittableRandom random, Work work) {
        this.fold = fold;
        this.random = random;
        this.work = work;
        // A ladder that does not predict has only fitted noise, and would take that much from a cycle.
        double scale = Math.min(
                1,
                new HiddenPairs(fold.hidden(), fold.scores(), (source, target) -> 0, work)
                        .ladder()
                        .a());
        residuals = new Residuals(
                fold.visible(),
                Arrays.stream(fold.scores()).map(score -> scale * score).toArray(),
                work);
        starts = fold.flow().edgeCount() == 0
                ? Optional.empty()
                : residuals.topMode(random).map(Starts::new);
        arcs = new Arcs(fold.flow().unweighted(), work);
    }

    /** Empty if no cycle of this length holds together. */
    Optional<Trial> test(int stageCount, SolverOptions solver) {
        return starts.map(start -> stage(start, stageCount))
                .map(staging -> Pieces.connected(arcs, staging, work).withGain(staging.gain()))
                .filter(flow -> flow.members().length >= stageCount)
                .map(flow -> CycleSignificance.run(fold, flow, solver, work));
    }

    /** The mode is the harmonic nearest to a quarter of the length. At 6 and 10, two are as near. */
    private CyclicPartition stage(Starts start, int stageCount) {
        return IntStream.rangeClosed((stageCount + 1) / 4, (stageCount + 2) / 4)
                .mapToObj(harmonic -> start.unfolded(stageCount, harmonic, random, work))
                .map(stages -> new LeanAscent(residuals, stageCount, stages, work).anneal(random))
                .max(Comparator.comparingDouble(CyclicPartition::gain))
                .orElseThrow();
    }
}
