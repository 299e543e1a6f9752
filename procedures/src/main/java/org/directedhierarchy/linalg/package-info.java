/** Sparse Laplacians and their iterative solvers. */
@NullMarked
package org.directedhierarchy.linalg;

import org.jspecify.annotations.NullMarked;
