/** Groups of nodes that pass flow round, in any part of a network. */
@NullMarked
package org.directedhierarchy.cycles;

import org.jspecify.annotations.NullMarked;
