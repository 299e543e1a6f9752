package org.directedhierarchy.neo4j.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.directedhierarchy.message.Show;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.TransientFailureException;
import org.neo4j.logging.Log;

/**
 * One run of a schedule. Its results and the note of its success are one transaction, which commits only if the
 * schedule is still there. So a crash leaves no half of a run, and the schedule is still due afterwards.
 */
final class ScheduledRun implements Runnable {
    private static final int ATTEMPTS = 3;
    private static final Duration PAUSE_WHEN_UNWRITABLE = Duration.ofSeconds(5);
    private static final Pattern WRAPPING = Pattern.compile("^Failed to invoke procedure .*?InputException: ");

    private final GraphDatabaseService database;
    private final Log log;
    private final ScheduleNode stored;
    private final Schedule schedule;
    private final Consumer<String> warnOnce;
    private volatile Instant overAt = Instant.MAX;
    private volatile boolean cancelled;
    private volatile @Nullable Transaction open;

    ScheduledRun(GraphDatabaseService database, Log log, ScheduleNode stored, Consumer<String> warnOnce) {
        this.database = database;
        this.log = log;
        this.stored = stored;
        this.schedule = stored.schedule().orElseThrow();
        this.warnOnce = warnOnce;
    }

    @Override
    public void run() {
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
            overAt = Instant.now().plus(cancelled ? Duration.ZERO : pause);
        }
    }

    /** Whether the schedule may be started again. */
    boolean isOver() {
        return !Instant.now().isBefore(overAt);
    }

    boolean isOf(ScheduleNode node) {
        return stored.isSameJob(node);
    }

    /** Ends the run, from any thread. It then writes nothing, and does not count. */
    void cancel() {
        cancelled = true;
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
            String error = WRAPPING.matcher(Objects.toString(failure.getMessage(), failure.toString()))
                    .replaceFirst("");
            log.warn("%s", "The schedule " + Show.value(schedule.name()) + " failed: " + error);
            try (Transaction transaction = begin()) {
                if (record(transaction, startedAt, Optional.of(error))) {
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
                if (attempt == ATTEMPTS || cancelled || !isDeadlock(failure)) {
                    throw failure;
                }
            }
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
        open = transaction;
        if (cancelled) {
            transaction.terminate();
        }
        return transaction;
    }

    private static boolean isDeadlock(RuntimeException failure) {
        return failure instanceof QueryExecutionException query
                ? query.getStatusCode().endsWith(".DeadlockDetected")
                : failure instanceof TransientFailureException;
    }
}
