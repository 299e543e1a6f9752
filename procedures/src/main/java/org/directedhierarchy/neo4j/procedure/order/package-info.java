/** The procedures that put nodes in order, and find the edges to cut. */
@NullMarked
package org.directedhierarchy.neo4j.procedure.order;

import org.jspecify.annotations.NullMarked;
