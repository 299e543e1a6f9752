package org.directedhierarchy.linalg.internal.factor;

import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/**
 * The memory of a factor or of multigrid, whose size shows only as it is built. The solver's estimate has an allowance
 * for it, which the caller has reserved already, so the host is asked only for what goes beyond that.
 */
public final class FactorMemory implements AutoCloseable {
    private final Reservation extra;
    private final long allowance;
    private long used;
    private long granted;

    public FactorMemory(long allowance, Work work) {
        this.allowance = allowance;
        extra = work.reserve(0);
    }

    /** Call before allocating. Throws if the host refuses. */
    public void take(long bytes) {
        long missing = used + bytes - allowance - granted;
        if (missing > 0) {
            extra.add(missing);
            granted += missing;
        }
        used += bytes;
    }

    /** Call once a workspace is dropped, so that its share can be used again. */
    public void giveBack(long bytes) {
        used -= bytes;
    }

    /** Gives everything back. It can then be used afresh. */
    @Override
    public void close() {
        extra.close();
        used = 0;
        granted = 0;
    }
}
