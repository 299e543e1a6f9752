package org.directedhierarchy.benchmark.accuracy;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.directedhierarchy.detect.DetectOptions;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.work.Work;

/** How often {@code detect} said each thing of some networks. */
record Verdicts(long ladder, long cycle, long rightLength, long beyondDegrees, long withCycle) {
    private record Answer(Structure structure, boolean rightLength, boolean beyondDegrees, boolean withCycle) {}

    static Verdicts of(int trials, LongFunction<Trial> draw) {
        List<Answer> answers = Seeds.map(trials, seed -> answer(draw.apply(seed)));
        return new Verdicts(
                count(answers, answer -> answer.structure() == Structure.LINEAR),
                count(answers, answer -> answer.structure() == Structure.PERIODIC),
                count(answers, Answer::rightLength),
                count(answers, Answer::beyondDegrees),
                count(answers, Answer::withCycle));
    }

    private static Answer answer(Trial trial) {
        Detection found = Detection.of(trial.largestComponent(), DetectOptions.DEFAULT, Work.sequential());
        return new Answer(
                found.structure(),
                found.cycle() != null && found.cycle().phases().clusterCount() == trial.clusterCount(),
                Boolean.TRUE.equals(found.beyondDegrees()),
                !found.cycles().cycles().isEmpty());
    }

    private static long count(List<Answer> answers, Predicate<Answer> test) {
        return answers.stream().filter(test).count();
    }
}
