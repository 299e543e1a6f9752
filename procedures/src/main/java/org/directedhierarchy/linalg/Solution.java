package org.directedhierarchy.linalg;

/** A value per node, and how the solve went. */
public record Solution(double[] values, Convergence convergence) {}
