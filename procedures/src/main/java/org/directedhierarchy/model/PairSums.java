package org.directedhierarchy.model;

/** Running totals, over pairs of nodes, of what a model expects at one γ. */
final class PairSums {
    /** Σ ln Z. */
    double logPartition;

    /** The expected cost, which is minus the derivative of Σ ln Z by γ. */
    double cost;

    /** Minus the derivative of the expected cost. */
    double costDecline;

    /** The expected number of edges, or their total weight. */
    double edges;

    /** Minus the derivative of the expected edges. */
    double edgeDecline;

    void add(PairSums other) {
        logPartition += other.logPartition;
        cost += other.cost;
        costDecline += other.costDecline;
        edges += other.edges;
        edgeDecline += other.edgeDecline;
    }

    /** ln(1 + x) for x ≥ 0, to 1e-13 relative. Java 17's own log1p is a native call, and several times slower. */
    static double logOnePlus(double x) {
        return x < 1e-3 ? x * (1 - x * (1. / 2 - x * (1. / 3 - x * (1. / 4 - x / 5)))) : Math.log(1 + x);
    }
}
