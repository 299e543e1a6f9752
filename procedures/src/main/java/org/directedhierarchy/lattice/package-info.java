/** Assigns nodes to fixed positions on a line, a circle or a sphere, as the paper's theorems do. */
@NullMarked
package org.directedhierarchy.lattice;

import org.jspecify.annotations.NullMarked;
