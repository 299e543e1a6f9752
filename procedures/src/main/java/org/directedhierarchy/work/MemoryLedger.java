package org.directedhierarchy.work;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The memory of one call. A host's tracker belongs to the calling thread, so pool threads only note what they need, and
 * the calling thread asks for it at its next checkpoint. A refusal then stops them all.
 */
final class MemoryLedger {
    private final Supervisor supervisor;
    private final AtomicLong wanted = new AtomicLong();
    private long granted;

    MemoryLedger(Supervisor supervisor) {
        this.supervisor = supervisor;
    }

    void add(long bytes) {
        if (!SharedPool.isOwn(Thread.currentThread())) {
            synchronized (supervisor) {
                settle();
                supervisor.reserve(bytes);
                granted += bytes;
            }
        }
        wanted.addAndGet(bytes);
    }

    void release(long bytes) {
        wanted.addAndGet(-bytes);
        if (!SharedPool.isOwn(Thread.currentThread())) {
            synchronized (supervisor) {
                releaseSurplus(wanted.get());
            }
        }
    }

    /** Brings the host up to date with the pool threads. Throws if it refuses. The caller holds the supervisor's lock. */
    void settle() {
        long total = wanted.get();
        if (total > granted) {
            supervisor.reserve(total - granted);
            granted = total;
        }
        releaseSurplus(total);
    }

    private void releaseSurplus(long total) {
        if (total < granted) {
            supervisor.release(granted - total);
            granted = total;
        }
    }
}
