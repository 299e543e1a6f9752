package org.directedhierarchy.work;

/** Memory granted for data whose size shows only as the work goes on. Closing gives all of it back. */
public final class Reservation implements AutoCloseable {
    private final Supervisor supervisor;
    private long bytes;

    Reservation(Supervisor supervisor) {
        this.supervisor = supervisor;
    }

    /** Asks for more, before it is allocated. Throws if the host refuses. */
    public void add(long moreBytes) {
        synchronized (supervisor) {
            supervisor.reserve(moreBytes);
        }
        bytes += moreBytes;
    }

    @Override
    public void close() {
        synchronized (supervisor) {
            supervisor.release(bytes);
        }
        bytes = 0;
    }
}
