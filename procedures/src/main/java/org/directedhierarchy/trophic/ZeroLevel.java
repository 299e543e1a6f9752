package org.directedhierarchy.trophic;

/** Where each component's level 0 lies. */
public enum ZeroLevel {
    /** At the lowest node. */
    MIN,
    MEAN,
    /** At the mean weighted by in-degree plus out-degree. */
    WEIGHTED_MEAN
}
