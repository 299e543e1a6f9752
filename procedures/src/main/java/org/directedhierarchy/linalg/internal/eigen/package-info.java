/** LOBPCG for the lowest eigenpairs of a magnetic Laplacian. Not part of the released API. */
@NullMarked
package org.directedhierarchy.linalg.internal.eigen;

import org.jspecify.annotations.NullMarked;
