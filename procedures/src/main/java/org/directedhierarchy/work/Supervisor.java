package org.directedhierarchy.work;

/** The host of a computation. {@link Work} never makes two of these calls at once. */
public interface Supervisor {
    /** Cancels nothing, shows nothing and grants all memory. */
    static Supervisor none() {
        return new Supervisor() {};
    }

    /** Throws if the computation must stop. Called often, and only on the thread that created the {@link Work}. */
    default void checkCancelled() {}

    /** Shows the phase and its progress. Called only on the thread that created the {@link Work}. */
    default void showStatus(String status) {}

    /** Grants memory that is about to be allocated, or throws. Never called on a pool thread. */
    default void reserve(long bytes) {}

    default void release(long bytes) {}
}
