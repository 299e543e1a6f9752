package org.directedhierarchy.neo4j.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.Log;

/**
 * Starts a database's schedules when they are due. The nodes are its only state, and it reads them twice a second, or
 * seldom while there are none. So it sees just what is committed, however it was written. A listener for commits would
 * instead have Neo4j copy the changes of every transaction.
 */
final class Scheduler {
    private static final Duration LOOK_EVERY = Duration.ofMillis(500);
    private static final Duration LOOK_WHEN_IDLE = Duration.ofSeconds(10);
    private static final Duration WAIT_FOR_A_COMMIT = Duration.ofMinutes(1);
    // Without a label index a look scans every node, and then it must not keep a core busy.
    private static final int REST_PER_LOOK = 10;
    private static final int MOST_RUNS_AT_ONCE = 4;
    private static final int MOST_REMEMBERED_WARNINGS = 1_000;

    private static final Set<Scheduler> STARTED = ConcurrentHashMap.newKeySet();

    private final GraphDatabaseService database;
    private final BooleanSupplier enabled;
    private final Log log;
    private final Map<String, ScheduledRun> runs = new ConcurrentHashMap<>();
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final ThreadPoolExecutor workers;
    private final Thread watcher;
    private volatile boolean stopped;
    private volatile Instant expectingUntil = Instant.MIN;

    Scheduler(GraphDatabaseService database, BooleanSupplier enabled, Log log) {
        this.enabled = enabled;
        this.database = database;
        this.log = log;
        workers = new ThreadPoolExecutor(
                MOST_RUNS_AT_ONCE,
                MOST_RUNS_AT_ONCE,
                5,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                task -> thread(task, "run"));
        workers.allowCoreThreadTimeOut(true);
        watcher = thread(this::watch, "watch");
    }

    /** Has idle schedulers look often for a while, since a transaction that has added a schedule is about to commit. */
    static void expectASchedule() {
        for (Scheduler scheduler : STARTED) {
            scheduler.expectingUntil = Instant.now().plus(WAIT_FOR_A_COMMIT);
            LockSupport.unpark(scheduler.watcher);
        }
    }

    void start() {
        STARTED.add(this);
        watcher.start();
    }

    /** Returns at once. */
    void stop() {
        STARTED.remove(this);
        stopped = true;
        // Never an interrupt, which would close the store's files under a thread that reads them.
        LockSupport.unpark(watcher);
        workers.shutdown();
        cancelRuns();
    }

    void cancelRuns() {
        runs.values().forEach(ScheduledRun::cancel);
    }

    private void watch() {
        while (!stopped) {
            Duration rest = LOOK_EVERY;
            try {
                if (!enabled.getAsBoolean()) {
                    cancelRuns();
                    warnOnce("No schedule runs, since " + SchedulerSettings.ENABLED.name() + " is false.");
                    rest = LOOK_WHEN_IDLE;
                } else if (database.isAvailable(0)) {
                    rest = look();
                }
            } catch (RuntimeException | OutOfMemoryError failure) {
                if (!stopped && database.isAvailable(0)) {
                    warnOnce("The schedules cannot be read at present: " + failure);
                }
            }
            LockSupport.parkNanos(rest.toNanos());
        }
    }

    /** Starts what is due, and returns the time until the next look. */
    private Duration look() {
        // Before reading, so that a run that is forgotten here has its next time in what is read.
        runs.values().removeIf(ScheduledRun::isOver);
        long start = System.nanoTime();
        List<ScheduleNode> nodes;
        try (Transaction transaction = database.beginTx()) {
            nodes = ScheduleNode.current(transaction);
        }
        Duration leastRest = Duration.ofNanos(System.nanoTime() - start).multipliedBy(REST_PER_LOOK);

        runs.values().stream()
                .filter(run -> nodes.stream().noneMatch(run::isOf))
                .forEach(ScheduledRun::cancel);
        Instant now = Instant.now();
        makeRoomBesideWaitingRuns();
        Instant nextLook = now.plus(nodes.isEmpty() && now.isAfter(expectingUntil) ? LOOK_WHEN_IDLE : LOOK_EVERY);
        for (ScheduleNode node : nodes) {
            if (node.problem().isPresent()) {
                warnOnce(node.problem().get());
            } else if (!node.nextRunAt().isAfter(now)) {
                startUnlessRunning(node);
            } else if (node.nextRunAt().isBefore(nextLook)) {
                nextLook = node.nextRunAt();
            }
        }
        return Collections.max(List.of(Duration.between(now, nextLook), leastRest));
    }

    /** A pool's core size may never pass its maximum, so the order of the two changes depends on their direction. */
    private void makeRoomBesideWaitingRuns() {
        int size = MOST_RUNS_AT_ONCE
                + (int) runs.values().stream().filter(ScheduledRun::isWaiting).count();
        workers.setMaximumPoolSize(Math.max(size, workers.getMaximumPoolSize()));
        workers.setCorePoolSize(size);
        workers.setMaximumPoolSize(size);
    }

    private void startUnlessRunning(ScheduleNode node) {
        ScheduledRun run = new ScheduledRun(database, log, node, this::warnOnce);
        if (runs.putIfAbsent(node.name(), run) == null) {
            workers.execute(run);
        }
    }

    private void warnOnce(String message) {
        if (warned.size() >= MOST_REMEMBERED_WARNINGS) {
            warned.clear();
        }
        if (warned.add(message)) {
            log.warn("%s", message);
        }
    }

    private Thread thread(Runnable task, String job) {
        Thread thread = new Thread(task, "schedule-" + job + "-" + database.databaseName());
        thread.setDaemon(true);
        return thread;
    }
}
