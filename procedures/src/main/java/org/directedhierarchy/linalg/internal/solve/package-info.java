/** Conjugate gradients and multigrid for Λx = b. Not part of the released API. */
@NullMarked
package org.directedhierarchy.linalg.internal.solve;

import org.jspecify.annotations.NullMarked;
