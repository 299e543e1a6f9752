package org.directedhierarchy.linalg;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import org.apiguardian.api.API;

/**
 * An eigenvalue of a {@link Pencil} and its vector, which has unit length in the masses.
 *
 * @param vector laid out as in {@link ComplexVectors}
 * @param phaseless as {@link Pulls#phaseless}; empty unless the vector was converged entry by entry
 */
@API(status = INTERNAL)
public record Eigenpair(double value, double[] vector, BitSet phaseless, Convergence convergence) {}
