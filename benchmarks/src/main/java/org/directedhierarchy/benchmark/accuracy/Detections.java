package org.directedhierarchy.benchmark.accuracy;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.detect.DetectOptions;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.work.Work;

/** What {@code detect} said of some networks. */
record Detections(List<Answer> answers) {
    /** Only what is scored, since whole results would fill the heap. */
    record Answer(
            Structure structure,

            boolean right,
            boolean rightLength,
            boolean beyondDegrees,
            boolean withCycle,
            boolean warned,
            double pValue,
            double ladderStrength,
            double cycleStrength) {}

    static Detections of(int trials, LongFunction<Trial> draw) {
        return new Detections(Seeds.map(trials, seed -> answer(draw.apply(seed))));
    }

    long count(Predicate<Answer> test) {
        return answers.stream().filter(test).count();
    }

    long count(Structure structure) {
        return count(answer -> answer.structure == structure);
    }

    double meanCycleStrength() {
        return answers.stream().mapToDouble(Answer::cycleStrength).average().orElseThrow();
    }

    double meanLadderStrength() {
        return answers.stream().mapToDouble(Answer::ladderStrength).average().orElseThrow();
    }

    private static Answer answer(Trial trial) {
        Detection found = Detection.of(trial.largestComponent(), DetectOptions.DEFAULT, Work.sequential());
        List<Cycle> cycles = found.cycles().cycles();
        boolean isRight = found.structure() == trial.structure();
        return new Answer(
                found.structure(),
                isRight
                        && (trial.structure() != Structure.PERIODIC
                                || trial.clusterCount() == 0
                                || cycles.get(0).stageCount() == trial.clusterCount()),
                isRight && !cycles.isEmpty() && cycles.get(0).stageCount() == trial.clusterCount(),
                Boolean.TRUE.equals(found.beyondDegrees()),
                !cycles.isEmpty(),
                found.cycles().diagnostics().texts().stream().anyMatch(text -> text.startsWith("One cycle")),
                found.periodicPValue(),
                found.ladderStrength(),
                found.cycleStrength());
    }
}
