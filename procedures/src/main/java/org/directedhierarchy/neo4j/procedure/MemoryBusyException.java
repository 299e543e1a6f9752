package org.directedhierarchy.neo4j.procedure;

import org.neo4j.kernel.api.exceptions.Status;

/** A call that would fit by itself, but not beside other transactions. Its status is transient, so drivers retry it. */
public final class MemoryBusyException extends RuntimeException implements Status.HasStatus {
    private static final long serialVersionUID = 1L;

    MemoryBusyException(String message) {
        super(message);
    }

    @Override
    public Status status() {
        return Status.General.MemoryPoolOutOfMemoryError;
    }
}
