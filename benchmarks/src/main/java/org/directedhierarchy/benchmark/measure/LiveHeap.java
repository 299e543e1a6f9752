package org.directedhierarchy.benchmark.measure;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The heap that a job keeps alive, sampled by collecting all garbage again and again while it runs. */
public final class LiveHeap {
    /** The peak beyond what was alive before, and the time that the job took outside those collections. */
    public record Measured(long peakBytes, double millis) {}

    private LiveHeap() {}

    public static Measured measure(long sampleMillis, Runnable job) {
        long before = afterCollecting();
        long peak = before;
        long runningNanos = 0;
        CompletableFuture<Void> running = CompletableFuture.runAsync(job);
        while (!running.isDone()) {
            long start = System.nanoTime();
            running.copy()
                    .completeOnTimeout(null, sampleMillis, TimeUnit.MILLISECONDS)
                    .join();
            runningNanos += System.nanoTime() - start;
            peak = Math.max(peak, afterCollecting());
        }
        running.join();
        return new Measured(peak - before, runningNanos / 1e6);
    }

    private static long afterCollecting() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
    }
}
