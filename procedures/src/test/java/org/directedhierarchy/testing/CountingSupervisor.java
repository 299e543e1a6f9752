package org.directedhierarchy.testing;

import org.directedhierarchy.work.Supervisor;

/** A host that grants all memory, and keeps count of it. */
public class CountingSupervisor implements Supervisor {
    private long reserved;
    private long released;

    @Override
    public void reserve(long bytes) {
        reserved += bytes;
    }

    @Override
    public void release(long bytes) {
        released += bytes;
    }

    public long everReserved() {
        return reserved;
    }

    public long stillReserved() {
        return reserved - released;
    }
}
