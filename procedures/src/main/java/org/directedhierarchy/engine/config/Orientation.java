package org.directedhierarchy.engine.config;

/** Whether edges run with the relationships or against them. */
public enum Orientation {
    NATURAL,
    REVERSE
}
