package org.directedhierarchy.benchmark.accuracy;

import java.util.Arrays;
import java.util.List;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.cycles.CycleOptions;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.work.Work;

/**
 * How well {@code cycles} found the cycles that were planted in parts of some networks.
 *
 * @param found the networks in which each planted cycle is matched by one that was reported
 * @param overlap the mean Jaccard index of those matches
 * @param withExtra the networks with more cycles reported than planted
 */
record Recovery(long found, double overlap, long withExtra) {
    private static final double LEAST_OVERLAP = 0.7;

    private record Answer(double[] overlaps, boolean extra) {}

    static Recovery of(UnevenFamily family, int trials) {
        List<Answer> answers = Seeds.map(trials, seed -> answer(family.draw(seed)));
        List<double[]> matched = answers.stream()
                .map(Answer::overlaps)
                .filter(overlaps -> Arrays.stream(overlaps).allMatch(overlap -> overlap >= LEAST_OVERLAP))
                .toList();
        return new Recovery(
                matched.size(),
                matched.stream().flatMapToDouble(Arrays::stream).average().orElse(0),
                answers.stream().filter(Answer::extra).count());
    }

    private static Answer answer(Trial trial) {
        List<Cycle> cycles = Cycles.of(trial.graph(), CycleOptions.DEFAULT, Work.sequential())
                .cycles();
        double[] overlaps = trial.rings().stream()
                .mapToDouble(ring -> cycles.stream()
                        .mapToDouble(cycle -> jaccard(ring, cycle))
                        .max()
                        .orElse(0))
                .toArray();
        return new Answer(overlaps, cycles.size() > overlaps.length);
    }

    private static double jaccard(int[] ring, Cycle cycle) {
        double shared = (double)
                Arrays.stream(ring).filter(node -> cycle.stageOf(node) >= 0).count();
        return shared / (ring.length + cycle.members().length - shared);
    }
}
