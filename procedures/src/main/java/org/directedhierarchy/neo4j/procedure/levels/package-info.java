/** The procedures that place nodes on a ladder. */
@NullMarked
package org.directedhierarchy.neo4j.procedure.levels;

import org.jspecify.annotations.NullMarked;
