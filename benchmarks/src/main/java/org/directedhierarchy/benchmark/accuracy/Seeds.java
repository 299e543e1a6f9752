package org.directedhierarchy.benchmark.accuracy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;

/** Runs a trial for each of so many seeds, on all cores. */
final class Seeds {
    /** The thresholds were chosen on seeds below this one. */
    private static final long FIRST = 20_000;

    private Seeds() {}

    static <R> List<R> map(int count, Function<Long, R> trial) {
        Work work = new Work(Runtime.getRuntime().availableProcessors(), Supervisor.none());
        return work.map(LongStream.range(FIRST, FIRST + count).boxed().toList(), trial);
    }
}
