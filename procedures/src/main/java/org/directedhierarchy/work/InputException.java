package org.directedhierarchy.work;

import org.directedhierarchy.message.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A request that cannot be served as given. The message is for the user: the cause, and what would work. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Diagnostic diagnostic;

    /** For a message that reads the same to every user. */
    public InputException(String message) {
        this(Diagnostic.of("input", message));
    }

    public InputException(Diagnostic diagnostic) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
    }

    /** The error as a value, to be worded for its user. */
    public Diagnostic diagnostic() {
        return diagnostic == null ? Diagnostic.of("input", String.valueOf(getMessage())) : diagnostic;
    }
}
