package org.directedhierarchy.degrees;

import org.directedhierarchy.graph.Digraph;

/** Draws one network after another with the degrees of a network's one-way edges. */
interface Shuffler {
    Digraph next();

    /** The share of the last draw's edges that the network itself does not have. */
    double movedShare();
}
