package org.directedhierarchy.linalg.internal.eigen;

import java.util.function.BooleanSupplier;

/** A search for the lowest eigenpair that goes a step at a time. The caller decides when to stop. */
interface Search {
    /** The iterate, of unit length in the masses. */
    double[] vector();

    double eigenvalue();

    /** The length of the preconditioned residual. */
    double outstanding();

    int iterations();

    /** Returns whether the goal was met within the limit on all steps so far. */
    boolean runUntil(BooleanSupplier goal, int iterationLimit);
}
