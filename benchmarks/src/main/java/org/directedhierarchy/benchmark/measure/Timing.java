package org.directedhierarchy.benchmark.measure;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;

/** Stopwatch and medians. */
public final class Timing {
    private static final Duration WARM_UP = Duration.ofSeconds(4);

    private static final Duration REST = Duration.ofMillis(200);
    private static final double AGREEMENT = 1e-6;

    /** Two times, in milliseconds. */
    public record Pair(double first, double second) {}

    private Timing() {}

    /** As many threads as a procedure takes by default. */
    public static Work defaultWork(Supervisor supervisor) {
        return new Work(Math.min(4, Runtime.getRuntime().availableProcessors()), supervisor);
    }

    public static double millis(Runnable job) {
        long start = System.nanoTime();
        job.run();
        return (System.nanoTime() - start) / 1e6;
    }

    public static double median(int runs, DoubleSupplier measurement) {
        return DoubleStream.generate(measurement).limit(runs).sorted().toArray()[runs / 2];
    }

    /** After the same job has run for some seconds, and at least once, so that the JIT has compiled it. */
    public static double warmMedian(int runs, DoubleSupplier measurement) {
        long warm = System.nanoTime() + WARM_UP.toNanos();
        do {
            median(1, measurement);
        } while (System.nanoTime() < warm);
        return median(runs, measurement);
    }

    public static void require(boolean holds, String failure) {
        if (!holds) {
            throw new IllegalStateException(failure);
        }
    }

    /** The medians of two measurements that take turns, so that a machine whose speed drifts treats them alike. */
    public static Pair inTurn(int runs, DoubleSupplier first, DoubleSupplier second) {
        warmMedian(1, first);
        double[] firsts = new double[runs];
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            firsts[run] = afterRest(first);
            seconds[run] = afterRest(second);
        }
        Arrays.sort(firsts);
        Arrays.sort(seconds);
        return new Pair(firsts[runs / 2], seconds[runs / 2]);
    }

    /** Two answers must agree to a millionth. */
    public static void requireAgreement(String what, double own, double peers) {
        require(
                Math.abs(own - peers) <= AGREEMENT * Math.abs(peers),
                what + " is " + own + ", but the peer finds " + peers);
    }

    /** NumPy's threads spin for a while after their work, as ours do, and would take a core from the other side. */
    private static double afterRest(DoubleSupplier measurement) {
        LockSupport.parkNanos(REST.toNanos());
        return measurement.getAsDouble();
    }
}
