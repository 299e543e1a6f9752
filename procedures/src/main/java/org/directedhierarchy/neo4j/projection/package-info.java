/** Reads the chosen subgraph from the caller's transaction into primitive arrays. */
@NullMarked
package org.directedhierarchy.neo4j.projection;

import org.jspecify.annotations.NullMarked;
