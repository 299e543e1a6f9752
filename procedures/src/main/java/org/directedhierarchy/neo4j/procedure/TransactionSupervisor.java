package org.directedhierarchy.neo4j.procedure;

import org.directedhierarchy.neo4j.message.Show;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Supervisor;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/** Ties a computation to its transaction's termination, status line and memory limit. */
final class TransactionSupervisor implements Supervisor, AutoCloseable {
    private final TerminationGuard termination;
    private final StatusDetailsAccessor status;
    private final ProcedureMemoryTracker tracker;
    private long reservedBytes;
    private Footprint expected = new Footprint(0, 0, 0, 0);

    TransactionSupervisor(TerminationGuard termination, StatusDetailsAccessor status, ProcedureMemoryTracker tracker) {
        this.termination = termination;
        this.status = status;
        this.tracker = tracker;
    }

    /** Notes what the whole call will need, so that a refusal of its first part can name the whole amount. */
    void expect(Footprint footprint) {
        expected = footprint;
    }

    @Override
    public void checkCancelled() {
        termination.check();
    }

    @Override
    public void showStatus(String text) {
        status.setStatusDetails(text);
    }

    @Override
    public void reserve(long bytes) {
        // Neo4j's own limits can be switched off, but the heap's cannot.
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap - reservedBytes) {
            throw refusal(bytes, "The whole heap is " + Show.bytes(heap));
        }
        try {
            tracker.allocateHeap(bytes);
        } catch (MemoryLimitExceededException refused) {
            throw refusal(bytes, "Neo4j says: " + refused.getMessage());
        }
        reservedBytes += bytes;
    }

    @Override
    public void release(long bytes) {
        tracker.releaseHeap(bytes);
        reservedBytes -= bytes;
    }

    @Override
    public void close() {
        tracker.close();
    }

    private InputException refusal(long bytes, String reason) {
        long needed = Math.max(expected.most(), bytes + Math.min(reservedBytes, Long.MAX_VALUE - bytes));
        return new InputException("Not enough memory: this call needs about " + Show.bytes(needed) + ". " + reason
                + ". Raise server.memory.heap.max_size, and dbms.memory.transaction.total.max or"
                + " db.memory.transaction.max if they are set. Or wait for other transactions, or select less."
                + (expected.writing() > 0 ? " Writing needs far less with stream and CALL … IN TRANSACTIONS." : ""));
    }
}
