/** Levine's trophic levels, as ecologists use them. */
@NullMarked
package org.directedhierarchy.classical;

import org.jspecify.annotations.NullMarked;
