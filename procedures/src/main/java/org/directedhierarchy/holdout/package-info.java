/** Hiding some of a network's pairs, to test a fit on edges that it has not seen. */
@NullMarked
package org.directedhierarchy.holdout;

import org.jspecify.annotations.NullMarked;
