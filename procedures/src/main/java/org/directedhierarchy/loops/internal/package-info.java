/** Single short loops of nodes, in the merged network or in the order of their relationships' times. Start at {@link org.directedhierarchy.loops.internal.Loops}. */
@NullMarked
package org.directedhierarchy.loops.internal;

import org.jspecify.annotations.NullMarked;
