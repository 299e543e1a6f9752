package org.directedhierarchy.engine.config;

/** The part of the selection that is analysed. */
public enum ComponentChoice {
    /** The largest weak component. */
    WEAK,
    /** The largest strong component. */
    STRONG,
    /** The largest strong component, unless it is a small part of the largest weak one. */
    AUTO,
    /** Every weak component, each on its own. */
    ALL
}
