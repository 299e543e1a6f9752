/** The value of {@code hierarchy.network}. */
@NullMarked
package org.directedhierarchy.selection.internal.packed;

import org.jspecify.annotations.NullMarked;
