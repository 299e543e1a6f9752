package org.directedhierarchy.benchmark.accuracy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.directedhierarchy.benchmark.measure.Table;

/** Scores {@code detect} on tables of counts. */
public final class TableBenchmark {
    private static final int TRIALS = 100;
    private static final int NULL_TRIALS = 300;
    private static final List<Integer> EVENT_COUNTS = List.of(1_000, 10_000, 100_000, 1_000_000);

    private TableBenchmark() {}

    public static void run() {
        Table some = Table.start("100 tables", "Family", "Right verdict and length");
        TableFamily.withAVerdict().forEach(family -> some.row(family.title, right(family::draw)));
        for (boolean closed : List.of(false, true)) {
            some.row(
                    "A sparse " + (closed ? "cycle" : "ladder") + ", at 10³, 10⁴, 10⁵ and 10⁶ events",
                    EVENT_COUNTS.stream()
                            .map(events ->
                                    right(seed -> new TableTrials(new SplittableRandom(seed)).sparse(closed, events)))
                            .collect(Collectors.joining(", ")));
        }
        Table none = Table.start("300 tables without a cycle", "Family", "With a cycle");
        TableFamily.withoutACycle()
                .forEach(family -> none.row(
                        family.title,
                        "" + Detections.of(NULL_TRIALS, family::draw).count(Detections.Answer::withCycle)));
    }

    private static String right(LongFunction<Trial> draw) {
        return "" + Detections.of(TRIALS, draw).count(Detections.Answer::right);
    }
}
