/** Coordinates from the standard Laplacian. */
@NullMarked
package org.directedhierarchy.embedding;

import org.jspecify.annotations.NullMarked;
