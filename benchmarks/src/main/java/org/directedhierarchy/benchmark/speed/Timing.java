package org.directedhierarchy.benchmark.speed;

import java.time.Duration;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;

/** Stopwatch and medians. */
final class Timing {
    private static final Duration WARM_UP = Duration.ofSeconds(4);

    private Timing() {}

    /** As many threads as a procedure takes by default. */
    static Work defaultWork(Supervisor supervisor) {
        return new Work(Math.min(4, Runtime.getRuntime().availableProcessors()), supervisor);
    }

    static double millis(Runnable job) {
        long start = System.nanoTime();
        job.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static double median(int runs, DoubleSupplier measurement) {
        return DoubleStream.generate(measurement).limit(runs).sorted().toArray()[runs / 2];
    }

    /** After the same job has run for some seconds, and at least once, so that the JIT has compiled it. */
    static double warmMedian(int runs, DoubleSupplier measurement) {
        long warm = System.nanoTime() + WARM_UP.toNanos();
        do {
            median(1, measurement);
        } while (System.nanoTime() < warm);
        return median(runs, measurement);
    }

    static void require(boolean holds, String failure) {
        if (!holds) {
            throw new IllegalStateException(failure);
        }
    }
}
