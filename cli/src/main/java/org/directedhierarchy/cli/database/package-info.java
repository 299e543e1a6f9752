/** The Neo4j that a command sends its Cypher to: embedded, or at an address. */
@NullMarked
package org.directedhierarchy.cli.database;

import org.jspecify.annotations.NullMarked;
