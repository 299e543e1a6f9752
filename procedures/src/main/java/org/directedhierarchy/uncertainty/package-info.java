/** How sure a trophic level is: standard errors and intervals of ranks. */
@NullMarked
package org.directedhierarchy.uncertainty;

import org.jspecify.annotations.NullMarked;
