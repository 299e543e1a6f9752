package org.directedhierarchy.linalg.internal.factor;

/** An approximate inverse of Λ, for residuals that sum to 0. Its result is fixed only up to a constant. */
@FunctionalInterface
public interface Preconditioner {
    void solve(double[] residual, double[] result);
}
