package org.directedhierarchy.work;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One call's handle for threads, cancellation, progress and memory.
 *
 * <p>Ranges are cut into blocks of a fixed size and partial sums are added in block order, so results are
 * bit-identical at any concurrency. After a cancellation or a failed parallel task, every thread stops at its next
 * checkpoint with that same exception.
 */
public final class Work {
    /** Every pool thread's name begins with this. */
    public static final String THREAD_PREFIX = "directed-hierarchy-worker-";

    /** The length of the ranges handed to {@link RangeTask} and {@link RangeSums}. */
    public static final int BLOCK = 4_096;

    private final int concurrency;
    private final Supervisor supervisor;
    private final MemoryLedger memory;
    private final Semaphore spareThreads;
    private final Thread owner = Thread.currentThread();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile String phase = "";
    private volatile int percent;
    private String shownPhase = "";
    private int shownPercent;

    /** Work on the indices from {@code from} up to but excluding {@code to}. */
    @FunctionalInterface
    public interface RangeTask {
        void run(int from, int to);
    }

    /** Work on a range that gives one number. */
    @FunctionalInterface
    public interface RangeValue {
        double of(int from, int to);
    }

    /** Work on a range that gives its share of several sums. */
    @FunctionalInterface
    public interface RangeSums {
        double[] of(int from, int to);
    }

    /** A task that can wait for the end of any task with a lower index. */
    @FunctionalInterface
    public interface PipelineTask {
        void run(int index, IntConsumer awaitTask);
    }

    public Work(int concurrency, Supervisor supervisor) {
        this.concurrency = concurrency;
        this.supervisor = supervisor;
        this.memory = new MemoryLedger(supervisor);
        this.spareThreads = new Semaphore(concurrency - 1);
    }

    /** One thread, and no host. */
    public static Work sequential() {
        return new Work(1, Supervisor.none());
    }

    public int concurrency() {
        return concurrency;
    }

    /** Names what is being done now, such as "solving for levels". */
    public void phase(String name) {
        percent = 0;
        phase = name;
        checkpoint();
    }

    /** Reports the share of the phase that is done, from 0 to 1. It is a checkpoint too. */
    public void progress(double fraction) {
        percent = (int) Math.max(0, Math.min(100, 100 * fraction));
        checkpoint();
    }

    /** Throws if the call was cancelled or has failed on another thread. */
    public void checkpoint() {
        pollSupervisor();
        Throwable cause = failure.get();
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** A checkpoint at every few thousandth step, for a tight loop. */
    public void checkpoint(long step) {
        if (step % BLOCK == 0) {
            checkpoint();
        }
    }

    /** Asks the host for memory before it is allocated. Throws if the host refuses. */
    public Reservation reserve(long bytes) {
        Reservation reservation = new Reservation(memory);
        reservation.add(bytes);
        return reservation;
    }

    /** Runs the tasks 0 to {@code taskCount - 1}. They begin in that order, and end in any. */
    public void forEach(int taskCount, IntConsumer task) {
        if (taskCount > 1 && spareThreads.availablePermits() > 0) {
            new ParallelLoop(this, taskCount, task, spareThreads).run();
            return;
        }
        for (int index = 0; index < taskCount; index++) {
            checkpoint();
            task.accept(index);
        }
    }

    /** Runs the tasks 0 to {@code taskCount - 1}, which may depend on each other, as far as possible side by side. */
    public void pipeline(int taskCount, PipelineTask task) {
        new Pipeline(this, taskCount).run(task);
    }

    /** Applies a function to each item, in any order, and returns the results in the items' order. */
    public <T, R> List<R> map(List<T> items, Function<T, R> function) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        forEach(items.size(), index -> results.set(index, function.apply(items.get(index))));
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    public void forRanges(int size, RangeTask task) {
        forEach(blockCount(size), block -> task.run(block * BLOCK, blockEnd(block, size)));
    }

    public double sum(int size, RangeValue part) {
        double total = 0;
        for (double value : valuesByBlock(size, part)) {
            total += value;
        }
        return total;
    }

    /** The largest of values that are not negative, or NaN if any is NaN. */
    public double max(int size, RangeValue part) {
        double largest = 0;
        for (double value : valuesByBlock(size, part)) {
            largest = Math.max(largest, value);
        }
        return largest;
    }

    /** Takes {@code count} sums in one pass. */
    public double[] sums(int size, int count, RangeSums part) {
        double[][] parts = new double[blockCount(size)][];
        forEach(parts.length, block -> parts[block] = part.of(block * BLOCK, blockEnd(block, size)));
        double[] totals = new double[count];
        for (double[] values : parts) {
            for (int index = 0; index < count; index++) {
                totals[index] += values[index];
            }
        }
        return totals;
    }

    boolean mayContinue() {
        pollSupervisor();
        return failure.get() == null;
    }

    void fail(Throwable cause) {
        failure.compareAndSet(null, cause);
    }

    // A database transaction belongs to one thread, so only that thread talks to the host.
    void pollSupervisor() {
        if (!Thread.currentThread().equals(owner)) {
            return;
        }
        synchronized (supervisor) {
            try {
                supervisor.checkCancelled();
                memory.settle();
                showStatusIfChanged();
            } catch (RuntimeException cancellation) {
                fail(cancellation);
            }
        }
    }

    private void showStatusIfChanged() {
        if (percent != shownPercent || !phase.equals(shownPhase)) {
            shownPhase = phase;
            shownPercent = percent;
            supervisor.showStatus(shownPhase + ": " + shownPercent + "%");
        }
    }

    private double[] valuesByBlock(int size, RangeValue part) {
        double[] values = new double[blockCount(size)];
        forEach(values.length, block -> values[block] = part.of(block * BLOCK, blockEnd(block, size)));
        return values;
    }

    private static int blockCount(int size) {
        return (int) (((long) size + BLOCK - 1) / BLOCK);
    }

    private static int blockEnd(int block, int size) {
        return (int) Math.min(size, (block + 1L) * BLOCK);
    }
}
