package org.directedhierarchy.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.testing.Eventually;
import org.junit.jupiter.api.Test;

class WorkTest {
    @Property(tries = 50, seed = "1")
    void rangesCoverEveryIndexOnce(
            @ForAll @IntRange(max = 30_000) int size, @ForAll @IntRange(min = 1, max = 8) int concurrency) {
        AtomicIntegerArray visits = new AtomicIntegerArray(size);
        new Work(concurrency, Supervisor.none())
                .forRanges(size, (from, to) -> IntStream.range(from, to).forEach(visits::incrementAndGet));
        assertThat(IntStream.range(0, size).filter(index -> visits.get(index) != 1))
                .isEmpty();
    }

    @Property(tries = 20, seed = "2")
    void sumsHaveTheSameBitsAtAnyConcurrency(@ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int concurrency) {
        double[] values = new SplittableRandom(seed)
                .doubles(50_000, -30, 30)
                .map(Math::sinh)
                .toArray();
        Work.RangeValue part = (from, to) ->
                IntStream.range(from, to).mapToDouble(at -> values[at]).sum();
        assertThat(new Work(concurrency, Supervisor.none()).sum(values.length, part))
                .isEqualTo(Work.sequential().sum(values.length, part));
    }

    @Test
    void loopsNest() {
        Work work = new Work(4, Supervisor.none());
        List<Double> sums = work.map(List.of(1, 2, 3), factor -> work.sum(100_000, (from, to) -> factor * (to - from)));
        assertThat(sums).containsExactly(100_000.0, 200_000.0, 300_000.0);
    }

    @Test
    void aFailedTaskFailsTheLoopAndEveryLaterCheckpoint() {
        Work work = new Work(4, Supervisor.none());
        RuntimeException failure = new IllegalStateException("broken");
        assertThatThrownBy(() -> work.forEach(1_000, index -> {
                    if (index == 500) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
        assertThatThrownBy(work::checkpoint).isSameAs(failure);
    }

    @Test
    void aCancelledCallStartsNoMoreTasks() {
        AtomicInteger started = new AtomicInteger();
        RuntimeException cancellation = new IllegalStateException("cancelled");
        Work work = new Work(1, new Supervisor() {
            @Override
            public void checkCancelled() {
                if (started.get() == 3) {
                    throw cancellation;
                }
            }
        });
        assertThatThrownBy(() -> work.forEach(100, index -> started.incrementAndGet()))
                .isSameAs(cancellation);
        assertThat(started).hasValue(3);
    }

    @Test
    void onlyTheCallingThreadTalksToTheHostThoughAllReserve() {
        Set<Thread> talkers = ConcurrentHashMap.newKeySet();
        AtomicLong held = new AtomicLong();
        AtomicLong most = new AtomicLong();
        Work work = new Work(2, new Supervisor() {
            @Override
            public void reserve(long bytes) {
                talkers.add(Thread.currentThread());
                most.accumulateAndGet(held.addAndGet(bytes), Math::max);
            }

            @Override
            public void release(long bytes) {
                talkers.add(Thread.currentThread());
                held.addAndGet(-bytes);
            }
        });
        AtomicInteger holding = new AtomicInteger();

        work.forEach(2, task -> {
            try (Reservation memory = work.reserve(10)) {
                holding.incrementAndGet();
                Eventually.holds("both reservations to reach the host", () -> {
                    work.checkpoint();
                    return holding.get() == 2 && most.get() == 20;
                });
            }
        });
        work.checkpoint();

        assertThat(talkers).containsExactly(Thread.currentThread());
        assertThat(held).hasValue(0);
    }

    @Test
    void theHostSeesEachChangeOfStatusAndEachReservation() {
        List<String> seen = new ArrayList<>();
        Work work = new Work(1, new Supervisor() {
            @Override
            public void showStatus(String status) {
                seen.add(status);
            }

            @Override
            public void reserve(long bytes) {
                seen.add("+" + bytes);
            }

            @Override
            public void release(long bytes) {
                seen.add("-" + bytes);
            }
        });
        work.phase("solving");
        try (Reservation memory = work.reserve(10)) {
            work.progress(0.5);
            work.progress(0.501);
            memory.add(5);
        }
        assertThat(seen).containsExactly("solving: 0%", "+10", "solving: 50%", "+5", "-15");
    }
}
