package org.directedhierarchy.detect;

/** The verdict. */
public enum Structure {
    LINEAR,
    PERIODIC,
    /** Enough edges were tested, and neither levels nor phases predicted their direction. */
    NONE,
    /** Too few edges could be tested, or the evidence points both ways. */
    UNDECIDED
}
