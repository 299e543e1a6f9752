/** Reads a network from a file as people save them, or says why it cannot. */
@NullMarked
package org.directedhierarchy.cli.file;

import org.jspecify.annotations.NullMarked;
