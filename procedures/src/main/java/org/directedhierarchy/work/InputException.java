package org.directedhierarchy.work;

/** A request that cannot be served as given. The message is for the user: the cause, and what would work. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }
}
