/** How a graph's Laplacians are stored and multiplied. Not part of the released API. */
@NullMarked
package org.directedhierarchy.linalg.internal.matrix;

import org.jspecify.annotations.NullMarked;
