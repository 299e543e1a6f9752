/** The procedures that create networks. */
@NullMarked
package org.directedhierarchy.neo4j.procedure.generate;

import org.jspecify.annotations.NullMarked;
