/** The two ways from a command to a network's analyses: the engine for a file, and Cypher for a live database. */
@NullMarked
package org.directedhierarchy.cli.network;

import org.jspecify.annotations.NullMarked;
