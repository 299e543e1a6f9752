package org.directedhierarchy.magnetic;

/** Which eigenvector gives the phases. */
public enum Normalization {
    /** The lowest of D − H, as in the paper. */
    NONE,
    /** The highest of D^-½·H·D^-½. */
    SYMMETRIC,
    /** The same with the mean degree added to D, which keeps the vector off the fringes of a sparse network. */
    REGULARIZED
}
