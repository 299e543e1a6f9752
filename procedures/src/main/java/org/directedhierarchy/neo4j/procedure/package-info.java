/** The Cypher procedures, and the one path from a call to its rows that they share. */
@NullMarked
package org.directedhierarchy.neo4j.procedure;

import org.jspecify.annotations.NullMarked;
