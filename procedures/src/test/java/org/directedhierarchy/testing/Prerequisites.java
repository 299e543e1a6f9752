package org.directedhierarchy.testing;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Skips a test whose prerequisite is missing, or fails it where {@code hierarchy.requireAll} is set. */
public final class Prerequisites {
    private Prerequisites() {}

    public static void require(boolean present, String whatIsMissing) {
        if (present) {
            return;
        }
        if (Boolean.getBoolean("hierarchy.requireAll")) {
            Assertions.fail(whatIsMissing);
        }
        System.err.println("Skipped: " + whatIsMissing);
        Assumptions.abort(whatIsMissing);
    }
}
