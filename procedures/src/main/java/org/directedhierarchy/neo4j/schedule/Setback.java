package org.directedhierarchy.neo4j.schedule;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.directedhierarchy.neo4j.procedure.MemoryBusyException;
import org.directedhierarchy.work.InputException;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.kernel.api.exceptions.Status;

/** Why an attempt at a run failed, and so how often the run is worth trying. */
enum Setback {
    DEADLOCK(3),
    /** It would fit by itself. With the pauses, these tries take about an hour. */
    MEMORY_IN_USE(60),
    /** Neo4j's own refusal, as at the commit, which does not say whether it could ever fit. */
    MEMORY_POOL_FULL(6),
    LASTING(1);

    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final int MOST_DOUBLINGS = 8;

    private final int attempts;

    Setback(int attempts) {
        this.attempts = attempts;
    }

    static Setback of(Throwable failure) {
        if (causes(failure).anyMatch(MemoryBusyException.class::isInstance)) {
            return MEMORY_IN_USE;
        }
        String status = status(failure);
        if (status.endsWith(".MemoryPoolOutOfMemoryError")) {
            return MEMORY_POOL_FULL;
        }
        return status.endsWith(".DeadlockDetected") ? DEADLOCK : LASTING;
    }

    /** The message for the log. */
    static String inFull(Throwable failure) {
        return causes(failure)
                .filter(InputException.class::isInstance)
                .map(Throwable::getMessage)
                .findFirst()
                .orElseGet(failure::toString);
    }

    /** The message for all who may list schedules. A run has full rights, so it must not quote what it has read. */
    static String forAnyone(Throwable failure) {
        String status = status(failure);
        return causes(failure)
                .filter(InputException.class::isInstance)
                .map(cause -> ((InputException) cause)
                        .diagnostic()
                        .withoutStoredValues()
                        .toString())
                .findFirst()
                .orElseGet(() ->
                        status.contains("Memory") || (status.contains(".Transaction.") && !status.contains("Failed"))
                                ? String.valueOf(failure.getMessage())
                                : "It failed with "
                                        + (status.isEmpty() ? failure.getClass().getSimpleName() : status)
                                        + ". See neo4j.log.");
    }

    boolean allowsAnother(int attemptsMade) {
        return attemptsMade < attempts;
    }

    /** Uneven, so that two runs that were refused together do not meet again. */
    static Duration pauseAfter(int attemptsMade) {
        long mean = FIRST_PAUSE.toMillis() << Math.min(attemptsMade - 1, MOST_DOUBLINGS);
        return Duration.ofMillis(ThreadLocalRandom.current().nextLong(mean / 2, mean + mean / 2));
    }

    /** The innermost, since a commit wraps its cause in a status that says only that it failed. */
    private static String status(Throwable failure) {
        return causes(failure)
                .map(cause -> cause instanceof Status.HasStatus known && known.status() != null
                        ? known.status().code().serialize()
                        : cause instanceof QueryExecutionException query ? query.getStatusCode() : "")
                .reduce("", (outer, inner) -> inner.isEmpty() ? outer : inner);
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, cause -> cause != null, Throwable::getCause);
    }
}
