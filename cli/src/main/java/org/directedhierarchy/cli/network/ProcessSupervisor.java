package org.directedhierarchy.cli.network;

import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.work.Supervisor;

/** Shows a computation's progress, and refuses what the heap of this process cannot hold. */
final class ProcessSupervisor implements Supervisor {
    private volatile String status = "";
    private long reservedBytes;

    String status() {
        return status;
    }

    @Override
    public void showStatus(String text) {
        status = text;
    }

    @Override
    public void reserve(long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap - reservedBytes) {
            throw Failure.input("Not enough memory: this needs about " + Amounts.bytes(reservedBytes + bytes)
                    + ", and the heap is " + Amounts.bytes(heap) + ". Set a larger one, as in JAVA_OPTS=-Xmx8g.");
        }
        reservedBytes += bytes;
    }

    @Override
    public void release(long bytes) {
        reservedBytes -= bytes;
    }
}
