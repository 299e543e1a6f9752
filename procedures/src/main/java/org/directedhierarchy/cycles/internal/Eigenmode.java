package org.directedhierarchy.cycles.internal;

/**
 * A hint of a cycle, from one eigenvalue.
 *
 * @param period about how many edges make one turn
 * @param turns each node's phase, as a share of a full turn
 * @param participation how much of the wave passes through each node
 */
public record Eigenmode(double period, float[] turns, float[] participation) {}
