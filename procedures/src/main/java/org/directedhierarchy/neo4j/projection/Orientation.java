package org.directedhierarchy.neo4j.projection;

/** Whether edges run with the relationships or against them. */
public enum Orientation {
    NATURAL,
    REVERSE
}
