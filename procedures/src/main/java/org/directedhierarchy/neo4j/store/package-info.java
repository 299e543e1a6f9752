/** Writes node properties and result nodes in the caller's transaction. */
@NullMarked
package org.directedhierarchy.neo4j.store;

import org.jspecify.annotations.NullMarked;
