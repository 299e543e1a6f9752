/** The Cypher door to the engine: what all procedures share. Each sub-package holds the procedures of one feature. */
@NullMarked
package org.directedhierarchy.neo4j.procedure;

import org.jspecify.annotations.NullMarked;
