package org.directedhierarchy.linalg.internal.solve;

/** A method for Λδ = r that goes a step at a time. The caller owns r, and decides when to stop. */
interface Iteration {
    /** Begins afresh from the residual as it is now. */
    void restart();

    void step();

    /** The largest entry of the preconditioned residual. */
    double outstanding();

    void addCorrectionTo(double[] values);
}
