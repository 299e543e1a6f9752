package org.directedhierarchy.work;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * One loop, shared between the calling thread and whichever pool threads are free. The caller waits only for tasks
 * that have begun, so a busy pool slows a loop down but cannot block it, and loops may nest.
 */
final class ParallelLoop {
    private static final int SPINS_BEFORE_PARKING = 2_000;
    private static final long PARK_NANOS = 10_000_000;

    private final Work work;
    private final int taskCount;
    private final IntConsumer task;
    private final Semaphore spareThreads;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger nextTask = new AtomicInteger();
    private final AtomicInteger unfinished;
    private final Runnable helper = this::help;

    ParallelLoop(Work work, int taskCount, IntConsumer task, Semaphore spareThreads) {
        this.work = work;
        this.taskCount = taskCount;
        this.task = task;
        this.spareThreads = spareThreads;
        this.unfinished = new AtomicInteger(taskCount);
    }

    void run() {
        int helpers = 0;
        while (helpers < taskCount - 1 && spareThreads.tryAcquire()) {
            SharedPool.submit(helper);
            helpers++;
        }
        runTasks();
        for (; helpers > 0 && SharedPool.withdraw(helper); helpers--) {
            spareThreads.release();
        }
        awaitHelpers();
        work.checkpoint();
    }

    private void help() {
        runTasks();
        spareThreads.release();
        LockSupport.unpark(caller);
    }

    private void runTasks() {
        for (int index = nextTask.getAndIncrement(); index < taskCount; index = nextTask.getAndIncrement()) {
            try {
                if (work.mayContinue()) {
                    task.accept(index);
                }
            } catch (RuntimeException | Error failure) {
                work.fail(failure);
            } finally {
                unfinished.decrementAndGet();
            }
        }
    }

    private void awaitHelpers() {
        for (int spins = 0; unfinished.get() > 0; spins++) {
            if (spins < SPINS_BEFORE_PARKING) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(PARK_NANOS);
                work.pollSupervisor();
            }
        }
    }
}
