/** Nodes and relationships that exist only in a query's result. */
@NullMarked
package org.directedhierarchy.neo4j.virtual;

import org.jspecify.annotations.NullMarked;
