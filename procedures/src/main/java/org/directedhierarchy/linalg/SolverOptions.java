package org.directedhierarchy.linalg;

/**
 * When an iterative solver stops.
 *
 * @param tolerance the largest correction that any one entry may still call for
 * @param maxIterations the steps after which one solve gives up
 */
public record SolverOptions(double tolerance, int maxIterations) {
    public static final SolverOptions DEFAULT = new SolverOptions(1e-10, 20_000);
}
