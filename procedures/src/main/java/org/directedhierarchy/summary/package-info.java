/** A network reduced to groups of nodes and the flows between them. */
@NullMarked
package org.directedhierarchy.summary;

import org.jspecify.annotations.NullMarked;
