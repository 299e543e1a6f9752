/** Reads the formats that were made for graphs. */
@NullMarked
package org.directedhierarchy.cli.file.internal.graph;

import org.jspecify.annotations.NullMarked;
