package org.directedhierarchy.model;

/** A way to sum over all pairs of nodes, at any γ. */
@FunctionalInterface
interface PairSum {
    PairSums at(double gamma);
}
