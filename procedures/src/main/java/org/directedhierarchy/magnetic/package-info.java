/** Magnetic phases: the periodic hierarchy. */
@NullMarked
package org.directedhierarchy.magnetic;

import org.jspecify.annotations.NullMarked;
