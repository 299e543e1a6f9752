package org.directedhierarchy.neo4j.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.directedhierarchy.message.Show;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.logging.Log;

/**
 * One run of a schedule. Its results and the note of its success are one transaction, which commits only if the
 * schedule is still there. So a crash leaves no half of a run, and the schedule is still due afterwards.
 */
final class ScheduledRun implements Runnable {

    private static final Duration PAUSE_WHEN_UNWRITABLE = Duration.ofSeconds(5);

    private final GraphDatabaseService database;
    private final Log log;
    private final ScheduleNode stored;
    private final Schedule schedule;
    private final Consumer<String> warnOnce;
    private volatile Instant overAt = Instant.MAX;
    private volatile boolean cancelled;
    private volatile @Nullable Transaction open;
    private volatile @Nullable Thread thread;

    ScheduledRun(GraphDatabaseService database, Log log, ScheduleNode stored, Consumer<String> warnOnce) {
        this.database = database;
        this.log = log;
        this.stored = stored;
        this.schedule = stored.schedule().orElseThrow();
        this.warnOnce = warnOnce;
    }

    @Override
    public void run() {
        thread = Thread.currentThread();
        Duration pause = PAUSE_WHEN_UNWRITABLE;
        try {
            if (canWrite()) {
                runAndRecord(Instant.now());
            }
            pause = Duration.ZERO;
        } catch (RuntimeException unwritable) {
            if (!cancelled) {
                warnOnce.accept("The schedule " + Show.value(schedule.name())
                        + " waits until the database can be written: " + unwritable.getMessage());
            }
        } finally {
            thread = null;
            overAt = Instant.now().plus(cancelled ? Duration.ZERO : pause);
        }
    }

    /** Whether the schedule may be started again. */
    boolean isOver() {
        return !Instant.now().isBefore(overAt);
    }

    /** Whether it has a thread but does not use it, as when it waits for a lock or for memory. */
    boolean isWaiting() {
        Thread running = thread;
        return running != null && running.getState() != Thread.State.RUNNABLE;
    }

    boolean isOf(ScheduleNode node) {
        return stored.isSameJob(node);
    }

    /** Ends the run, from any thread. It then writes nothing, and does not count. */
    void cancel() {
        cancelled = true;
        LockSupport.unpark(thread);
        Transaction transaction = open;
        if (transaction != null) {
            transaction.terminate();
        }
    }

    /** Tries a write and rolls it back, which spares a read-only database, or a follower, the whole analysis. */
    private boolean canWrite() {
        try (Transaction transaction = begin()) {
            return record(transaction, Instant.now(), Optional.empty());
        }
    }

    private void runAndRecord(Instant startedAt) {
        try {
            runWithRetries(startedAt);
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (cancelled) {
                return;
            }
            log.warn("%s", "The schedule " + Show.value(schedule.name()) + " failed: " + Setback.inFull(failure));
            try (Transaction transaction = begin()) {
                if (record(transaction, startedAt, Optional.of(Setback.forAnyone(failure)))) {
                    transaction.commit();
                }
            }
        }
    }

    private void runWithRetries(Instant startedAt) {
        for (int attempt = 1; ; attempt++) {
            try (Transaction transaction = begin()) {
                transaction
                        .execute(schedule.query(), Map.of("config", schedule.configuration()))
                        .forEachRemaining(row -> {});
                if (record(transaction, startedAt, Optional.empty())) {
                    transaction.commit();
                }
                return;
            } catch (RuntimeException failure) {
                Setback setback = Setback.of(failure);
                if (cancelled || !setback.allowsAnother(attempt)) {
                    throw failure;
                }
                if (setback == Setback.MEMORY_IN_USE) {
                    warnOnce.accept("The schedule " + Show.value(schedule.name())
                            + " waits for memory that other transactions hold.");
                }
                pause(Setback.pauseAfter(attempt));
            }
        }
    }

    private void pause(Duration length) {
        long end = System.nanoTime() + length.toNanos();
        while (!cancelled && end - System.nanoTime() > 0) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }

    /** Returns false if the schedule has been removed or replaced. */
    private boolean record(Transaction transaction, Instant startedAt, Optional<String> error) {
        Optional<ScheduleNode> current = stored.lock(transaction).filter(this::isOf);
        current.ifPresent(node -> node.recordRun(startedAt, error));
        return current.isPresent();
    }

    private Transaction begin() {
        Transaction transaction = database.beginTx();
        if (transaction instanceof InternalTransaction shown) {
            shown.setMetaData(Map.of("hierarchySchedule", schedule.name()));
        }
        open = transaction;
        if (cancelled) {
            transaction.terminate();
        }
        return transaction;
    }
}
