package org.directedhierarchy.engine;

import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.message.Warnings;

/**
 * An analysis's result, and how far it can be trusted.
 *
 * @param <R> the result
 */
public record Outcome<R>(R result, Convergence convergence, Warnings warnings) {}
