package org.directedhierarchy.compare;

/** The two kinds of hierarchy that are compared. */
public enum Hierarchy {
    PERIODIC,
    LINEAR
}
