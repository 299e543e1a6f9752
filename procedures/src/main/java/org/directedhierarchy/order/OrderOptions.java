package org.directedhierarchy.order;

import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.work.InputException;

/**
 * How hard to search for an order.
 *
 * @param effort scales the time spent on tangles that are too large to solve exactly
 * @param solver for the levels that the search starts from, which need only be rough
 */
public record OrderOptions(double effort, long seed, SolverOptions solver) {
    public static final OrderOptions DEFAULT = new OrderOptions(1, 0, SolverOptions.DEFAULT);

    public OrderOptions {
        if (!(effort > 0) || Double.isInfinite(effort)) {
            throw new InputException("The effort must be a positive number, but is " + effort + ".");
        }
    }
}
