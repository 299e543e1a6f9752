/** Exact, approximate and incomplete Cholesky factors. Not part of the released API. */
@NullMarked
package org.directedhierarchy.linalg.internal.factor;

import org.jspecify.annotations.NullMarked;
