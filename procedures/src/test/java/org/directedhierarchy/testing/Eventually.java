package org.directedhierarchy.testing;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for what another thread or process will bring about, and fails the test if a minute passes first. */
public final class Eventually {
    private Eventually() {}

    public static <T> T get(String what, Supplier<Optional<T>> attempt) {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(1));
        while (Instant.now().isBefore(deadline)) {
            Optional<T> value = attempt.get();
            if (value.isPresent()) {
                return value.get();
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        throw new AssertionError("Waited in vain for " + what);
    }

    public static void holds(String what, BooleanSupplier condition) {
        get(what, () -> Optional.of(what).filter(any -> condition.getAsBoolean()));
    }
}
