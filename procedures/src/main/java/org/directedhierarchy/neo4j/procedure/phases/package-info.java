/** The procedures that place nodes round a cycle. */
@NullMarked
package org.directedhierarchy.neo4j.procedure.phases;

import org.jspecify.annotations.NullMarked;
