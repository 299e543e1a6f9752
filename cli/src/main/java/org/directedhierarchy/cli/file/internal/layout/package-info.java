/** Decides whether a table is an edge list, an adjacency list or a matrix, and reads it as that. */
@NullMarked
package org.directedhierarchy.cli.file.internal.layout;

import org.jspecify.annotations.NullMarked;
