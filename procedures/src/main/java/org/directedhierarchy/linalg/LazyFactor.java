package org.directedhierarchy.linalg;

import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** A pencil's approximate factor and the careful product that goes with it, built when a search first needs them. */
final class LazyFactor implements AutoCloseable {
    private final Pencil pencil;
    private final Work work;
    private final Reservation memory;
    private @Nullable CholeskyFactor factor;
    private @Nullable EdgewiseProduct product;

    LazyFactor(Pencil pencil, Work work) {
        this.pencil = pencil;
        this.work = work;
        memory = work.reserve(0);
    }

    boolean isBuilt() {
        return factor != null;
    }

    void giveTo(Lobpcg state) {
        if (factor == null || product == null) {
            factor = ApproximateCholesky.of(pencil, memory, work);
            product = new EdgewiseProduct(pencil, memory, work);
        }
        state.use(factor, product);
    }

    @Override
    public void close() {
        memory.close();
    }
}
