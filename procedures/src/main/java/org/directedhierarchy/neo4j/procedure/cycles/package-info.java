/** The procedures that find the cycles inside a network. */
@NullMarked
package org.directedhierarchy.neo4j.procedure.cycles;

import org.jspecify.annotations.NullMarked;
