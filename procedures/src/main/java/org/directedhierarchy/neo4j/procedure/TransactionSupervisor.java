package org.directedhierarchy.neo4j.procedure;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Supervisor;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/** Ties a computation to its transaction's termination, status line and memory limit. */
final class TransactionSupervisor implements Supervisor, AutoCloseable {
    private static final Pattern POOL_LIMIT = Pattern.compile("the limit (\\d+[.,]\\d+) ([KMGT])iB");

    /** Neo4j takes memory from the pool in such steps, for the query itself as for its procedure. */
    private static final long POOL_STEP = 2L << 20;

    private static final long ROOM_FOR_THE_QUERY = 2 * POOL_STEP;

    private final TerminationGuard termination;
    private final StatusDetailsAccessor status;
    private final ProcedureMemoryTracker tracker;
    private long reservedBytes;
    private long mostReserved;
    private MemoryEstimate expected = MemoryEstimate.NOTHING;

    TransactionSupervisor(TerminationGuard termination, StatusDetailsAccessor status, ProcedureMemoryTracker tracker) {
        this.termination = termination;
        this.status = status;
        this.tracker = tracker;
    }

    /** Notes what the whole call will need, so that a refusal of its first part can name the whole amount. */
    void expect(MemoryEstimate estimate) {
        expected = estimate;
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
            throw refusal(bytes, "The whole heap is " + Amounts.bytes(heap));
        }
        try {
            allocate(bytes);
        } catch (MemoryLimitExceededException refused) {
            throw wouldFitAlone(bytes, refused)
                    ? new MemoryBusyException(
                            "Not enough memory at present: this call needs about " + Amounts.bytes(needed(bytes))
                                    + ", and other transactions hold too much of the pool. Run it again. Neo4j says: "
                                    + refused.getMessage())
                    : refusal(bytes, "Neo4j says: " + refused.getMessage());
        }
        reservedBytes += bytes;
        mostReserved = Math.max(mostReserved, reservedBytes);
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

    /**
     * Neo4j keeps much of what was released for this transaction, yet takes a request that does not fit into that from the
     * shared pool in full. So what was held before is asked for in small steps, lest it count twice.
     */
    private void allocate(long bytes) {
        long heldBefore = Math.min(bytes, mostReserved - reservedBytes);
        long granted = 0;
        try {
            for (; granted + POOL_STEP <= heldBefore; granted += POOL_STEP) {
                tracker.allocateHeap(POOL_STEP);
            }
            tracker.allocateHeap(bytes - granted);
        } catch (MemoryLimitExceededException refused) {
            tracker.releaseHeap(granted);
            throw refused;
        }
    }

    private long needed(long bytes) {
        return Math.max(expected.most(), bytes + Math.min(reservedBytes, Long.MAX_VALUE - bytes));
    }

    /** Neo4j gives a procedure the size of a shared pool only in the words of its refusal. */
    private boolean wouldFitAlone(long bytes, MemoryLimitExceededException refused) {
        Matcher limit = POOL_LIMIT.matcher(String.valueOf(refused.getMessage()));
        return refused.status().equals(Status.General.MemoryPoolOutOfMemoryError)
                && limit.find()
                && needed(bytes) + ROOM_FOR_THE_QUERY
                        <= Double.parseDouble(limit.group(1).replace(',', '.'))
                                * Math.pow(1024, 1 + "KMGT".indexOf(limit.group(2)));
    }

    private InputException refusal(long bytes, String reason) {
        return new InputException("Not enough memory: this call needs about " + Amounts.bytes(needed(bytes)) + ". "
                + reason
                + ". Raise server.memory.heap.max_size, and dbms.memory.transaction.total.max or"
                + " db.memory.transaction.max if they are set. Or select less."
                + (expected.writing() > 0 ? " Writing needs far less with stream and CALL … IN TRANSACTIONS." : ""));
    }
}
