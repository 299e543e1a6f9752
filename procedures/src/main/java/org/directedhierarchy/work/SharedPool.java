package org.directedhierarchy.work;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The one pool that all calls share: a thread per core at most, each ending soon after its last task. */
final class SharedPool {
    private static final long IDLE_MILLIS = 250;
    private static final AtomicInteger THREADS_STARTED = new AtomicInteger();
    private static final ThreadPoolExecutor POOL = create();

    private SharedPool() {}

    static boolean isOwn(Thread thread) {
        return thread instanceof PoolThread;
    }

    static void submit(Runnable helper) {
        POOL.execute(helper);
    }

    /** Takes back a helper that no thread has picked up yet. */
    static boolean withdraw(Runnable helper) {
        return POOL.remove(helper);
    }

    private static ThreadPoolExecutor create() {
        int cores = Runtime.getRuntime().availableProcessors();
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                cores, cores, IDLE_MILLIS, TimeUnit.MILLISECONDS, new EagerQueue(), SharedPool::newThread);
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    private static Thread newThread(Runnable body) {
        Thread thread = new PoolThread(body, Work.THREAD_PREFIX + THREADS_STARTED.incrementAndGet());
        thread.setDaemon(true);
        return thread;
    }

    /** A solver's next loop follows within microseconds, and waking a thread takes longer than many of those loops. */
    private static final class EagerQueue extends LinkedBlockingQueue<Runnable> {
        private static final long serialVersionUID = 1;
        private static final long WATCH_NANOS = 100_000;

        @Override
        public @Nullable Runnable poll(long timeout, TimeUnit unit) throws InterruptedException {
            long start = System.nanoTime();
            while (isEmpty() && System.nanoTime() - start < WATCH_NANOS) {
                Thread.onSpinWait();
            }
            return super.poll(timeout, unit);
        }
    }

    private static final class PoolThread extends Thread {
        PoolThread(Runnable body, String name) {
            super(body, name);
        }
    }
}
