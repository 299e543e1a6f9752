/** The procedures that say what shape a network has. */
@NullMarked
package org.directedhierarchy.neo4j.procedure.shape;

import org.jspecify.annotations.NullMarked;
