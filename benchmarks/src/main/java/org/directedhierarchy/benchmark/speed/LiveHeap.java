package org.directedhierarchy.benchmark.speed;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The heap that a job keeps alive, sampled by collecting all garbage again and again while it runs. */
final class LiveHeap {
    private static final long SAMPLE_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

    private LiveHeap() {}

    static long peakDuring(Runnable job) {
        long before = afterCollecting();
        long peak = before;
        CompletableFuture<Void> running = CompletableFuture.runAsync(job);
        while (!running.isDone()) {
            LockSupport.parkNanos(SAMPLE_NANOS);
            peak = Math.max(peak, afterCollecting());
        }
        running.join();
        return peak - before;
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
