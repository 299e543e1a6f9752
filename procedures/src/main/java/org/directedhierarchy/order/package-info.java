/** What comes first, and the least weight of edges to cut so that no loop is left. */
@NullMarked
package org.directedhierarchy.order;

import org.jspecify.annotations.NullMarked;
