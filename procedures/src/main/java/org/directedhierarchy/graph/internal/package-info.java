/** Other views of a graph. */
@NullMarked
package org.directedhierarchy.graph.internal;

import org.jspecify.annotations.NullMarked;
