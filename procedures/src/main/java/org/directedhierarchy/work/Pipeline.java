package org.directedhierarchy.work;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Tasks that wait for earlier ones. Tasks are begun in rising order, so the lowest that is unfinished is always running
 * and waits for nothing.
 */
final class Pipeline {
    // The task that is waited for is usually microseconds from its end. If not, its thread has lost its core.
    private static final int SPINS_BEFORE_PARKING = 4_000;
    private static final long PARK_NANOS = 50_000;

    private final Work work;
    private final AtomicIntegerArray finished;

    Pipeline(Work work, int taskCount) {
        this.work = work;
        finished = new AtomicIntegerArray(taskCount);
    }

    void run(Work.PipelineTask task) {
        work.forEach(finished.length(), index -> {
            task.run(index, this::await);
            finished.set(index, 1);
        });
    }

    private void await(int index) {
        for (long spins = 0; finished.get(index) == 0; spins++) {
            if (spins < SPINS_BEFORE_PARKING) {
                Thread.onSpinWait();
            } else {
                // A task that failed or was cancelled never finishes.
                work.checkpoint();
                LockSupport.parkNanos(PARK_NANOS);
            }
        }
    }
}
