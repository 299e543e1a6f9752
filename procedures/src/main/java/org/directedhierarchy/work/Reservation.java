package org.directedhierarchy.work;

/** Memory granted for data whose size shows only as the work goes on. Closing gives all of it back. */
public final class Reservation implements AutoCloseable {
    private final MemoryLedger ledger;
    private long bytes;

    Reservation(MemoryLedger ledger) {
        this.ledger = ledger;
    }

    /** Asks for more, before it is allocated. Throws if the host refuses: on a pool thread, at a later checkpoint. */
    public void add(long moreBytes) {
        ledger.add(moreBytes);
        bytes += moreBytes;
    }

    @Override
    public void close() {
        ledger.release(bytes);
        bytes = 0;
    }
}
