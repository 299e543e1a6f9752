package org.directedhierarchy.model;

/** How the terms of a pair depend on the distance between its two positions, where a position is one number. */
interface DistanceLaw {
    /** Adds the terms of so many unordered pairs. They are even and analytic in the distance. */
    void addPairs(double distance, double count, double gamma, PairSums sums);

    /** The distances at which an edge can cost nothing, in rising order. */
    double[] idealDistances();

    /** How far from every ideal distance a pair must be for all its edges to cost at least this much. */
    double reach(double cost);

    /** The shortest distance over which the terms can change markedly. */
    double detail(double gamma);

    /** Whether the terms vanish like exp(−γ·cost). If not, there must be just one ideal distance. */
    boolean fades();
}
