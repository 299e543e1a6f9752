/** Trophic levels: the linear hierarchy. */
@NullMarked
package org.directedhierarchy.trophic;

import org.jspecify.annotations.NullMarked;
