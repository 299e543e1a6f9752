package org.directedhierarchy.engine;

import java.util.function.Function;

/**
 * What an analysis can write to relationships.
 *
 * @param <R> the result
 * @param values by the number of the edge
 * @param onEveryEdge false if few edges get a value, so that the cost of writing is known only from the result
 */
public record EdgeOutput<R>(Function<Run<R>, Values> values, boolean onEveryEdge) {}
