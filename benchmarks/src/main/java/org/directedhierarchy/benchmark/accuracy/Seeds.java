package org.directedhierarchy.benchmark.accuracy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;

/** Runs a trial for each of the first seeds, on all cores. */
final class Seeds {
    private Seeds() {}

    static <R> List<R> map(int count, Function<Long, R> trial) {
        Work work = new Work(Runtime.getRuntime().availableProcessors(), Supervisor.none());
        return work.map(LongStream.range(0, count).boxed().toList(), trial);
    }
}
