package org.directedhierarchy.graph;

/** How parallel edges merge into one. */
public enum Aggregation {
    /** One edge, without a weight. */
    SINGLE,
    /** One edge that weighs as much as there were edges. */
    COUNT,
    SUM,
    MIN,
    MAX;

    /** Whether the merged weight depends on the weights given. */
    public boolean readsWeights() {
        return this != SINGLE && this != COUNT;
    }

    double merge(double first, double second) {
        return switch (this) {
            case SINGLE -> 1;
            case COUNT, SUM -> first + second;
            case MIN -> Math.min(first, second);
            case MAX -> Math.max(first, second);
        };
    }
}
